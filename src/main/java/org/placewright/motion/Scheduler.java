package org.placewright.motion;

import java.util.List;
import java.util.function.Consumer;
import org.placewright.board.Board;
import org.placewright.machine.Machine;
import org.placewright.motion.lp.Glop;
import org.placewright.support.Budget;

/** Gives an order of actions its times and meeting points. It does not check the order's rules. */
public final class Scheduler {
  private Scheduler() {}

  /** Every step as early as those before it allow. Optimal when only the gantry moves. */
  public static Plan greedy(Machine machine, Board board, Sequence sequence) {
    List<Stop> stops = stops(machine, board, sequence);
    return new Plan(machine, board, sequence.setup(), Timeline.greedy(machine, stops).steps());
  }

  /**
   * Never slower than {@link #greedy}.
   *
   * @param budget only cuts short the repeated program that acceleration needs
   * @param notes told sentences for the user about how the motion was timed
   */
  public static Plan schedule(
      Machine machine,
      Board board,
      Sequence sequence,
      Motion motion,
      Budget budget,
      Consumer<String> notes) {
    if (motion == Motion.GREEDY || !machine.hasMovingCarriers()) {
      return greedy(machine, board, sequence);
    }
    List<Stop> stops = stops(machine, board, sequence);
    MotionOptimiser optimiser =
        Glop.load()
            .map(glop -> MotionOptimiser.with(glop, stops))
            .orElseGet(MotionOptimiser::withoutNativeCode);
    Timeline timeline = optimiser.optimise(machine, stops, budget, notes);
    return new Plan(machine, board, sequence.setup(), timeline.steps());
  }

  /** Starts loading the solver in the background, if this machine will need it. */
  public static void prepare(Machine machine) {
    if (machine.hasMovingCarriers()) {
      Glop.loadInBackground();
    }
  }

  /** Times actions greedily from a running machine's state, counting from 0, feeders ready. */
  public static List<Step> resume(Plan plan, MachineState state, List<Action> actions) {
    List<Stop> stops = Itinerary.of(plan.machine(), plan.board(), state, actions);
    return Timeline.greedy(plan.machine(), stops).steps();
  }

  static List<Stop> stops(Machine machine, Board board, Sequence sequence) {
    return Itinerary.of(
        machine, board, MachineState.atHome(machine, sequence.setup()), sequence.actions());
  }
}
