package org.placewright.simulation;

import java.util.List;
import org.placewright.machine.Feeder;

/** Decides where an operator goes next. Runs share a policy, so it must keep no state. */
@FunctionalInterface
public interface RefillPolicy {
  RefillPolicy FIRST_COME_FIRST_SERVED = (position, now, waiting) -> waiting.get(0);

  /**
   * A feeder that waits for an operator.
   *
   * @param machine its machine's place in the line, from 0
   * @param position millimetres along the line
   * @param since when it ran out or jammed
   * @param serviceTime the mean seconds of work at the feeder
   * @param stopsMachine whether its machine stands now for lack of this part
   */
  record Call(
      int machine,
      Feeder feeder,
      double position,
      double since,
      double serviceTime,
      boolean stopsMachine) {}

  /**
   * Returns one of the calls.
   *
   * @param position where the free operator stands
   * @param waiting those that nobody is on the way to, oldest first; never empty
   */
  Call next(double position, double now, List<Call> waiting);
}
