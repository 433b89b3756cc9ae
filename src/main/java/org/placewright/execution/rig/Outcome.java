package org.placewright.execution.rig;

import java.util.Set;

/**
 * How a command went.
 *
 * @param start when everything was in place and the action began, on the rig's clock
 * @param failed the spindles that came up empty from a pick or a lift, whose part the camera
 *     rejected, or that had lost their part before a place, so that nothing was put down
 * @param jammed those of the failed spindles whose feeder is known to be stuck
 */
public record Outcome(double start, Set<Integer> failed, Set<Integer> jammed) {
  public static Outcome done(double start) {
    return new Outcome(start, Set.of(), Set.of());
  }

  public static Outcome failed(double start, Set<Integer> spindles) {
    return new Outcome(start, Set.copyOf(spindles), Set.of());
  }
}
