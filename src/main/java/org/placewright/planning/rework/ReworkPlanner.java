package org.placewright.planning.rework;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.placewright.board.Board;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.machine.Body;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.machine.Station;
import org.placewright.motion.Plan;
import org.placewright.motion.PlanValidator;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Sequence;
import org.placewright.planning.PlanOptions;
import org.placewright.planning.Planner;
import org.placewright.planning.Strategy;
import org.placewright.planning.bound.LowerBound;
import org.placewright.planning.start.tasks.Points;
import org.placewright.routing.Effort;
import org.placewright.routing.Routes;
import org.placewright.routing.fleet.Loads;
import org.placewright.routing.pickup.Backhauls;
import org.placewright.support.BadInputException;
import org.placewright.support.Budget;

/**
 * Plans a board with removals. Parts to place are deliveries and parts to lift are backhauls:
 * circular regional partitioning gives the first trips, and a search on real cycle times the last.
 */
public final class ReworkPlanner {
  private static final double PLACING_SHARE = 0.25;
  private static final double ROUTING_SHARE = 0.1;

  /** About how many of the planner's moves take as long as one round of the fleet search. */
  private static final int MOVES_A_ROUND = 30;

  private ReworkPlanner() {}

  /**
   * Returns a validated plan.
   *
   * @throws BadInputException if the machine cannot do the work
   */
  public static ReworkResult plan(Board board, Machine machine, PlanOptions options) {
    checkRemovals(board, machine);
    Budget budget = options.budget();
    Board placements =
        new Board(
            board.name(),
            board.side(),
            board.placements(),
            List.of(),
            board.order(),
            board.fiducials());
    Budget placingBudget = budget.share(board.removals().isEmpty() ? 0.7 : PLACING_SHARE);
    Sequence placing =
        Planner.plan(placements, machine, options.withBudget(placingBudget)).plan().sequence();
    Chores chores = new Chores(board, machine, placing);
    if (chores.size() == 0) {
      Plan idle = Scheduler.greedy(machine, board, placing);
      return new ReworkResult(idle, 0, 0, new ReworkResult.Travel(0, 0, 0), List.of());
    }
    Backhauls model = model(chores);
    Routes regional = model.regional();
    Budget routing = budget.share(ROUTING_SHARE / (budget.countsIterations() ? MOVES_A_ROUND : 1));
    Routes improved =
        model.improve(regional, new Effort(routing, options.seed(), options.threads()));

    List<Feeder> feeders = placing.setup().feeders();
    ChoreSearch first = new ChoreSearch(chores, feeders, new SplittableRandom(options.seed()));
    ChoreSearch.Trial regions = first.start(order(regional)).orElseThrow(() -> noNozzles(machine));
    Plan best = regions.plan();
    if (options.strategy() == Strategy.SEARCH) {
      ChoreSearch.Trial start = shortestStart(chores, first, regions, order(improved));
      Budget rest =
          budget.share(budget.countsIterations() ? 1 - PLACING_SHARE - ROUTING_SHARE : 0.95);
      Plan searched =
          new Effort(rest, options.seed(), options.threads())
              .best(
                  random -> new ChoreSearch(chores, feeders, random).improve(start, rest).plan(),
                  Plan::cycleTime);
      options.bestSoFar().accept(searched.cycleTime());
      best =
          liftingFirst(chores, placing, start)
              .filter(p -> p.cycleTime() < searched.cycleTime())
              .orElse(searched);
    }
    List<String> notes = new ArrayList<>();
    Plan plan =
        Scheduler.schedule(machine, board, best.sequence(), options.motion(), budget, notes::add);
    PlanValidator.check(plan);
    return new ReworkResult(
        plan,
        regions.plan().cycleTime(),
        LowerBound.of(board, machine, budget),
        new ReworkResult.Travel(regional.cost(), improved.cost(), model.lowerBound()),
        notes);
  }

  /** The regions, the improved routes, and those routes with each nozzle's chores together. */
  private static ChoreSearch.Trial shortestStart(
      Chores chores, ChoreSearch search, ChoreSearch.Trial regions, List<Integer> routes) {
    List<Integer> byNozzle =
        routes.stream()
            .filter(chore -> chore != Chores.NEW_TRIP)
            .sorted(Comparator.comparing(chores::nozzle))
            .toList();
    return Stream.of(Optional.of(regions), search.start(routes), search.start(byNozzle))
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(trial -> trial.plan().cycleTime()))
        .orElseThrow();
  }

  /**
   * All lifts, then the planner's own order: best where there is much to place and little to lift.
   */
  private static Optional<Plan> liftingFirst(
      Chores chores, Sequence placing, ChoreSearch.Trial guide) {
    List<Integer> lifts = guide.order().stream().filter(chores::isLift).toList();
    return TripWriter.write(chores, lifts, placing.setup().nozzles())
        .map(actions -> Stream.concat(actions.stream(), placing.actions().stream()).toList())
        .map(
            all ->
                Scheduler.greedy(chores.machine, chores.board, new Sequence(placing.setup(), all)));
  }

  /** The depot lies at the mean of the feeders and the bin, each weighted by its visits. */
  private static Backhauls model(Chores chores) {
    int depot = chores.size();
    List<Point> points =
        new ArrayList<>(IntStream.range(0, depot).mapToObj(chores::point).toList());
    points.add(Point.mean(IntStream.range(0, depot).mapToObj(chores::otherEnd).toList()));
    return new Backhauls(
        Points.sites(points, chores.machine),
        depot,
        IntStream.range(0, depot).boxed().toList(),
        Loads.units(
            depot + 1,
            chores.ofKind(false),
            chores.ofKind(true),
            chores.machine.head().spindles()));
  }

  private static List<Integer> order(Routes routes) {
    return routes.routes().stream()
        .flatMap(route -> Stream.concat(route.stream(), Stream.of(Chores.NEW_TRIP)))
        .toList();
  }

  private static void checkRemovals(Board board, Machine machine) {
    for (Placement site : board.removals()) {
      Station bin =
          machine
              .discard()
              .orElseThrow(
                  () -> cannotLift(machine, site, "it has no bin. Add 'discard' to its profile."));
      Point point = machine.table().origin().plus(site.position());
      String nozzle = site.part().nozzle();
      if (machine.nozzlesAvailable(nozzle) == 0) {
        throw cannotLift(
            machine,
            site,
            "it has no nozzle '" + nozzle + "'. Add one to its profile, or lift the part by hand.");
      }
      if (!machine.partLimits().allows(site.part())) {
        throw cannotLift(machine, site, "the part exceeds its limits. Lift it by hand.");
      }
      if (IntStream.rangeClosed(1, machine.head().spindles())
          .noneMatch(
              s ->
                  machine.reaches(s, point, machine.table().body())
                      && machine.reaches(s, bin.at(), Body.FIXED))) {
        throw cannotLift(
            machine,
            site,
            "no spindle reaches both the site and the bin. Check the board's origin and the profile's 'discard'.");
      }
    }
  }

  private static BadInputException cannotLift(Machine machine, Placement site, String reason) {
    return new BadInputException(machine.name() + " cannot lift " + site.ref() + ": " + reason);
  }

  private static BadInputException noNozzles(Machine machine) {
    return new BadInputException(
        machine.name()
            + " cannot wear all the nozzles that this rework needs, and no changer is within"
            + " reach. Lift and place in separate runs.");
  }
}
