package org.placewright.telemetry.station;

import java.util.List;
import org.placewright.motion.Plan;

/**
 * A plan that is ready to go on a station.
 *
 * @param notes what the operator should know from reading and planning the board
 */
public record LoadedJob(Plan plan, List<String> notes) {
  public LoadedJob {
    notes = List.copyOf(notes);
  }

  String name() {
    return plan.board().name();
  }
}
