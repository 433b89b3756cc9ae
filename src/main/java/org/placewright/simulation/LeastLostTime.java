package org.placewright.simulation;

import java.util.List;
import org.placewright.line.refill.RefillOrder;

/** Sends an operator to the first feeder of the best {@link RefillOrder}. */
public record LeastLostTime(double walkingSpeed) implements RefillPolicy {
  @Override
  public Call next(double position, double now, List<Call> waiting) {
    // A machine that still has other parts to place is taken to keep busy for one refill.
    List<RefillOrder.Need> needs =
        waiting.stream()
            .map(
                call ->
                    new RefillOrder.Need(
                        call.machine(),
                        call.position(),
                        call.stopsMachine() ? 0 : call.serviceTime(),
                        call.serviceTime()))
            .toList();
    RefillOrder best = RefillOrder.best(needs, new RefillOrder.Operator(position, walkingSpeed));
    return waiting.get(best.order().get(0));
  }
}
