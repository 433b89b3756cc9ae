package org.placewright.line.balance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.placewright.board.Board;
import org.placewright.line.Yardsticks;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;
import org.placewright.motion.Scheduler;
import org.placewright.planning.PlanOptions;
import org.placewright.planning.Planner;
import org.placewright.planning.Strategy;
import org.placewright.support.BadInputException;
import org.placewright.support.Budget;
import org.placewright.support.Portions;

/**
 * Shares a board among a line's machines. Both methods give a split, and brief plans say which is
 * better and what to move next. The best split is planned at length; last, single placements change
 * machine in the finished plans.
 */
public final class LineBalancer {
  private static final double START_SHARE = 0.04;
  private static final double TRIAL_SHARE = 0.2;
  private static final double PLANNING_SHARE = 0.5;
  private static final int AMENDMENTS = 8;

  /** For sizing the trials: a thread's moves in a second, and those that a brief plan needs. */
  private static final double MOVES_A_SECOND = 2e6;

  private static final double MOVES_A_PLACEMENT = 5000;
  private static final int MOST_TRIALS = 30;

  /** An amended split that is this much slower than the best is given up. */
  private static final double ASTRAY = 1.03;

  private final Abilities line;
  private final PlanOptions options;
  private final SplittableRandom random;
  private final Map<FirstSplit, Double> starts = new TreeMap<>();
  private @Nullable PlannedSplit best;

  private LineBalancer(Abilities line, PlanOptions options) {
    this.line = line;
    this.options = options;
    random = new SplittableRandom(options.seed());
  }

  /**
   * Returns a validated plan for each machine.
   *
   * @throws BadInputException if the line cannot build the board
   */
  public static Balance balance(Board board, List<Machine> machines, PlanOptions options) {
    if (board.placements().isEmpty() || !board.removals().isEmpty()) {
      throw new BadInputException("A line needs a board with parts to place and none to lift.");
    }
    machines.forEach(Scheduler::prepare);
    Portions portions = new Portions(options.budget());
    LineBalancer balancer = new LineBalancer(new Abilities(board, machines), options);
    double lowerBound = LineBound.of(balancer.line);
    PlannedSplit planned = balancer.start(portions);
    planned = balancer.tryMoves(planned, portions.next(TRIAL_SHARE));
    planned = balancer.planAtLength(planned, portions.next(PLANNING_SHARE));
    balancer.amend(planned, portions.next(0.99 - TRIAL_SHARE - PLANNING_SHARE - 2 * START_SHARE));
    return new Balance(
        balancer.best().plans().stream()
            .map(plan -> Yardsticks.of(plan, options.budget()))
            .toList(),
        lowerBound,
        balancer.starts);
  }

  private PlannedSplit start(Portions portions) {
    List<PlannedSplit> found = new ArrayList<>();
    double[] asEstimated = line.machines.stream().mapToDouble(machine -> 1).toArray();
    for (FirstSplit method : FirstSplit.values()) {
      Budget budget = portions.next(START_SHARE);
      Split split = Split.near(line, method.shares(line, budget));
      if (Fitting.fit(split, random)) {
        Split levelled = split.copy();
        new Levelling(levelled, asEstimated).level();
        PlannedSplit planned =
            plan(Fitting.fit(levelled, random) ? levelled : split, List.of(), budget);
        starts.put(method, planned.slowest());
        found.add(planned);
      }
    }
    return found.stream()
        .min(Comparator.comparingDouble(PlannedSplit::promise))
        .orElseThrow(this::noRoom);
  }

  /** Levels while that helps. Then the slowest machine gives up a reel or a nozzle, to see. */
  private PlannedSplit tryMoves(PlannedSplit start, Budget budget) {
    double affordable =
        budget.expectedIterations(MOVES_A_SECOND) / MOVES_A_PLACEMENT / line.placements();
    int trials =
        line.machines.size() == 1 ? 0 : (int) Math.max(1, Math.min(MOST_TRIALS, affordable));
    Portions portions = new Portions(budget);
    PlannedSplit current = start;
    boolean levelled = false;
    for (int trial = 0; trial < trials && !budget.isSpent(0); trial++) {
      Budget portion = portions.next(1.0 / trials);
      Split next = levelled ? shaken(current) : current.levelled();
      levelled = true;
      if (!current.changedIn(next).isEmpty() && Fitting.fit(next, random)) {
        PlannedSplit planned = plan(next, current.plans(), portion);
        if (planned.promise() + planned.slowest() < current.promise() + current.slowest()) {
          current = planned;
          levelled = false;
        }
      }
    }
    return current;
  }

  private Split shaken(PlannedSplit current) {
    Split next = current.split().copy();
    int from = current.bottleneck();
    List<List<Integer>> reels = next.reels(from);
    List<Integer> reel = reels.get(random.nextInt(reels.size()));
    int to = (from + 1 + random.nextInt(next.machines() - 1)) % next.machines();
    if (next.move(random.nextBoolean() ? reel : next.sameNozzle(reel.get(0)), to)
        && next.overdraft() == 0) {
      next.keep();
      new Levelling(next, current.scale()).level();
    }
    next.undo();
    return next;
  }

  private PlannedSplit planAtLength(PlannedSplit brief, Budget budget) {
    if (budget.isSpent(0)) {
      return brief;
    }
    // A split that is nearly level is not worth the surprises of another.
    Split next = brief.promise() < brief.slowest() / ASTRAY ? brief.levelled() : brief.split();
    PlannedSplit fresh = plan(Fitting.fit(next, random) ? next : brief.split(), List.of(), budget);
    List<Plan> plans = new ArrayList<>(fresh.plans());
    for (int machine = 0; machine < plans.size(); machine++) {
      Plan earlier = brief.plans().get(machine);
      if (earlier.board().equals(plans.get(machine).board())
          && earlier.cycleTime() < plans.get(machine).cycleTime()) {
        plans.set(machine, earlier);
      }
    }
    return offer(new PlannedSplit(fresh.split(), plans));
  }

  private void amend(PlannedSplit start, Budget budget) {
    Portions portions = new Portions(budget);
    PlannedSplit current = start;
    for (int round = 0;
        round < AMENDMENTS && options.strategy() == Strategy.SEARCH && !budget.isSpent(0);
        round++) {
      current = current.slowest() > ASTRAY * best().slowest() && round > 0 ? best() : current;
      Split levelled = current.levelled();
      Split next =
          round < AMENDMENTS - 1 && Fitting.fit(levelled, random) ? levelled : current.split();
      List<Integer> changed = current.changedIn(next);
      List<Integer> machines = changed.isEmpty() ? List.of(current.bottleneck()) : changed;
      Portions each = new Portions(portions.next(1.0 / AMENDMENTS));
      List<Plan> plans = new ArrayList<>(current.plans());
      for (int machine : machines) {
        PlanOptions brief = quiet(each.next(1.0 / machines.size()));
        Board share = next.board(machine);
        plans.set(
            machine,
            Amendment.of(plans.get(machine), share, brief)
                .orElseGet(() -> Planner.plan(share, line.machines.get(machine), brief).plan()));
      }
      current = offer(new PlannedSplit(next, plans));
    }
  }

  /** Plans the machines whose share is not that of their known plan. */
  private PlannedSplit plan(Split split, List<Plan> known, Budget budget) {
    List<Board> shares = IntStream.range(0, split.machines()).mapToObj(split::board).toList();
    IntPredicate fresh =
        machine -> known.isEmpty() || !known.get(machine).board().equals(shares.get(machine));
    double work =
        IntStream.range(0, shares.size())
            .filter(fresh)
            .map(m -> 1 + shares.get(m).placements().size())
            .sum();
    Portions portions = new Portions(budget);
    List<Plan> plans = new ArrayList<>();
    for (int machine = 0; machine < shares.size(); machine++) {
      Board share = shares.get(machine);
      if (fresh.test(machine)) {
        PlanOptions own = quiet(portions.next((1 + share.placements().size()) / work));
        plans.add(Planner.plan(share, line.machines.get(machine), own).plan());
      } else {
        plans.add(known.get(machine));
      }
    }
    return offer(new PlannedSplit(split, plans));
  }

  /** One machine's progress says nothing about the line's. */
  private PlanOptions quiet(Budget budget) {
    return new PlanOptions(
        options.strategy(),
        options.motion(),
        budget,
        random.nextLong(),
        options.threads(),
        seconds -> {});
  }

  private PlannedSplit offer(PlannedSplit planned) {
    if (best == null || planned.slowest() <= best.slowest()) {
      best = planned;
      options.bestSoFar().accept(planned.slowest());
    }
    return planned;
  }

  private PlannedSplit best() {
    return Objects.requireNonNull(best);
  }

  private BadInputException noRoom() {
    int needed = 0;
    for (int part = 0; part < line.byPart.size(); part++) {
      int number = part;
      needed +=
          IntStream.range(0, line.machines.size())
              .map(machine -> line.slots(machine, number, line.byPart.get(number).size()))
              .min()
              .orElseThrow();
    }
    return new BadInputException(
        "No split of "
            + line.board.name()
            + " was found that fits every machine's slots and nozzles: its reels need at least "
            + needed
            + " slots, and the line has "
            + IntStream.range(0, line.machines.size()).map(line::freeSlots).sum()
            + " free. Add a machine, free some fixed feeders, or let parts share a nozzle.");
  }
}
