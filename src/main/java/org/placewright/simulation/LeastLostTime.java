package org.placewright.simulation;

import java.util.List;
import org.placewright.line.refill.RefillOrder;

/**
 * Sends an operator to the first feeder of the best {@link RefillOrder}. Where that would save less
 * than half a refill, the machine that has stood longest goes first: its buffers run out first.
 */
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
    RefillOrder.Operator operator = new RefillOrder.Operator(position, walkingSpeed);
    RefillOrder best = RefillOrder.best(needs, operator);
    RefillOrder longestStanding = RefillOrder.firstComeFirstServed(needs, operator);
    double worthwhile = waiting.get(0).serviceTime() / 2;
    RefillOrder chosen = best.lost() < longestStanding.lost() - worthwhile ? best : longestStanding;
    return waiting.get(chosen.order().get(0));
  }
}
