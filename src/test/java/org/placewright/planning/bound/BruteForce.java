package org.placewright.planning.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.machine.Bank;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;
import org.placewright.motion.InvalidPlanException;
import org.placewright.motion.Motion;
import org.placewright.motion.Pick;
import org.placewright.motion.Plan;
import org.placewright.motion.PlanValidator;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Sequence;
import org.placewright.motion.Setup;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;

/**
 * The shortest cycle of a tiny job over every loading of its one bank, every nozzle layout and
 * every order of steps, with gang picks of two and up to two nozzle changes.
 */
final class BruteForce {
  private static final int MOST_CHANGES = 2;

  private final Board board;
  private final Machine machine;
  private final List<String> nozzleNames;
  private final List<Action> actions = new ArrayList<>();
  private double best = Double.POSITIVE_INFINITY;

  private BruteForce(RandomJobs.Job job) {
    board = job.board();
    machine = job.machine();
    nozzleNames = new ArrayList<>(board.parts().stream().map(Part::nozzle).distinct().toList());
    if (!machine.nozzleStock().isEmpty()) {
      nozzleNames.add("");
    }
  }

  /** Infinite if there is no valid plan. */
  static double shortestCycle(RandomJobs.Job job) {
    BruteForce search = new BruteForce(job);
    search.load(1, job.machine().feeders());
    return search.best;
  }

  private void load(int slot, List<Feeder> feeders) {
    Bank bank = machine.banks().get(0);
    if (slot > bank.slots()) {
      if (board.parts().stream().allMatch(part -> !feedersOf(part, feeders).isEmpty())) {
        wear(feeders, List.of());
      }
      return;
    }
    load(slot + 1, feeders);
    for (Part part : board.parts()) {
      long reels =
          feedersOf(part, feeders).stream().filter(f -> f.bank().equals(bank.name())).count();
      if (reels < machine.feedersPerPart()) {
        load(slot + 1, with(feeders, new Feeder(part.id(), bank.name(), slot, 8)));
      }
    }
  }

  private void wear(List<Feeder> feeders, List<String> nozzles) {
    if (nozzles.size() == machine.head().spindles()) {
      extend(new Setup(feeders, nozzles));
    } else {
      nozzleNames.forEach(nozzle -> wear(feeders, with(nozzles, nozzle)));
    }
  }

  private void extend(Setup setup) {
    Sequence sequence = new Sequence(setup, with(actions, Action.PARK));
    long toPlace = board.placements().size() - count(Action.Kind.PLACE);
    // More steps can only put off the return home.
    double seconds = timed(sequence).cycleTime();
    if (seconds + toPlace * machine.head().placeTime() >= best - 1e-9) {
      return;
    }
    if (toPlace == 0 && isValid(timed(sequence))) {
      best = seconds;
    }
    for (Action next : nextActions(setup)) {
      actions.add(next);
      extend(setup);
      actions.remove(actions.size() - 1);
    }
  }

  private List<Action> nextActions(Setup setup) {
    List<Action> next = new ArrayList<>();
    List<Pick> picks = new ArrayList<>();
    for (int spindle = 1; spindle <= setup.nozzles().size(); spindle++) {
      String nozzle = setup.nozzles().get(spindle - 1);
      String held = "";
      for (Action action : actions) {
        nozzle =
            action.kind() == Action.Kind.CHANGE && action.spindle() == spindle
                ? action.nozzle()
                : nozzle;
        for (Pick pick : action.picks()) {
          held =
              pick.spindle() == spindle && !actions.contains(Action.place(spindle, pick.ref()))
                  ? pick.ref()
                  : held;
        }
      }
      if (held.isEmpty()) {
        picks.addAll(picksFor(spindle, nozzle, setup));
        next.addAll(changesFor(spindle, nozzle));
      } else {
        Action inspect = Action.inspect(spindle, held);
        boolean ready = machine.camera().isEmpty() || actions.contains(inspect);
        next.add(ready ? Action.place(spindle, held) : inspect);
      }
    }
    for (Pick pick : picks) {
      picks.stream()
          .filter(other -> canGang(pick, other))
          .forEach(other -> next.add(0, Action.pick(List.of(pick, other))));
      next.add(0, Action.pick(List.of(pick)));
    }
    return next;
  }

  private List<Action> changesFor(int spindle, String worn) {
    return machine.changer().isEmpty() || count(Action.Kind.CHANGE) == MOST_CHANGES
        ? List.of()
        : nozzleNames.stream()
            .filter(name -> !name.equals(worn))
            .map(name -> Action.change(spindle, name))
            .toList();
  }

  private List<Pick> picksFor(int spindle, String nozzle, Setup setup) {
    List<Pick> picks = new ArrayList<>();
    for (Placement site : board.placements()) {
      boolean open =
          actions.stream()
              .flatMap(action -> action.picks().stream())
              .noneMatch(pick -> pick.ref().equals(site.ref()));
      if (open && site.part().nozzle().equals(nozzle)) {
        for (Feeder feeder : feedersOf(site.part(), setup.feeders())) {
          int pockets = machine.tray(feeder.bank()).map(tray -> tray.pockets().size()).orElse(1);
          for (int i = 0; i < pockets; i++) {
            picks.add(new Pick(spindle, site.ref(), feeder.bank(), feeder.slot() + i));
          }
        }
      }
    }
    return picks;
  }

  private boolean canGang(Pick one, Pick other) {
    return machine.head().gangPick()
        && one.spindle() < other.spindle()
        && !one.ref().equals(other.ref())
        && gantryFor(one).distanceTo(gantryFor(other)) < 1e-6;
  }

  private Point gantryFor(Pick pick) {
    return machine.gantryFor(pick.spindle(), machine.pickPoint(pick.bank(), pick.slot()));
  }

  private Plan timed(Sequence sequence) {
    return Scheduler.schedule(
        machine, board, sequence, Motion.OPTIMAL, Budget.ofIterations(1), note -> {});
  }

  private long count(Action.Kind kind) {
    return actions.stream().filter(action -> action.kind() == kind).count();
  }

  private static boolean isValid(Plan plan) {
    try {
      PlanValidator.check(plan);
      return true;
    } catch (InvalidPlanException broken) {
      return false;
    }
  }

  private static List<Feeder> feedersOf(Part part, List<Feeder> feeders) {
    return feeders.stream().filter(feeder -> feeder.part().equals(part.id())).toList();
  }

  private static <T> List<T> with(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
