package org.placewright.motion;

import java.util.List;
import org.placewright.board.Board;
import org.placewright.machine.Machine;

/** One timed cycle, with all that is needed to simulate or run it. */
public record Plan(Machine machine, Board board, Setup setup, List<Step> steps) {
  public Plan {
    steps = List.copyOf(steps);
  }

  /** Seconds from leaving home to parking. */
  public double cycleTime() {
    return steps.get(steps.size() - 1).end();
  }

  public Sequence sequence() {
    return new Sequence(setup, steps.stream().map(Step::action).toList());
  }
}
