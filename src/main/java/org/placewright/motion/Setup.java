package org.placewright.motion;

import java.util.List;
import org.placewright.machine.Feeder;

/**
 * How the machine is loaded before a cycle.
 *
 * @param feeders those whose part the board uses; other fixed ones are in the machine's own list
 * @param nozzles what each spindle wears at the start and again at the end; empty text for a bare
 *     spindle
 */
public record Setup(List<Feeder> feeders, List<String> nozzles) {
  public Setup {
    feeders = List.copyOf(feeders);
    nozzles = List.copyOf(nozzles);
  }
}
