package org.placewright.line.family;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.line.Pinning;
import org.placewright.line.Yardsticks;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;
import org.placewright.motion.Setup;
import org.placewright.planning.PlanOptions;
import org.placewright.planning.Planner;
import org.placewright.support.Portions;

/** Plans several boards for one machine so that changeovers and cycles together take least time. */
public final class FamilyPlanner {
  private static final double GROUPING_SHARE = 0.1;
  private static final double ALONE_SHARE = 0.35;

  private final List<Lot> lots;
  private final Machine machine;
  private final Changeover changeover;
  private final PlanOptions options;
  private final Map<Integer, Plan> alone = new TreeMap<>();

  private FamilyPlanner(
      List<Lot> lots, Machine machine, Changeover changeover, PlanOptions options) {
    this.lots = lots;
    this.machine = machine;
    this.changeover = changeover;
    this.options = options;
  }

  /**
   * Returns the set-ups, with a validated plan for each board.
   *
   * @throws BadInputException if a board does not run on the machine even alone
   */
  public static FamilyPlan plan(
      List<Lot> lots, Machine machine, Changeover changeover, PlanOptions options) {
    return new FamilyPlanner(lots, machine, changeover, options).plan();
  }

  private FamilyPlan plan() {
    Portions portions = new Portions(options.budget());
    Blend blend = new Blend(lots, machine);
    Grouping grouping = new Grouping(blend, lots.size(), portions.next(GROUPING_SHARE));
    List<List<Integer>> fewest = grouping.groups();
    double sharing =
        fewest.stream().filter(group -> group.size() > 1).mapToDouble(this::shareOfWork).sum();
    double rest = 1 - GROUPING_SHARE;
    double aloneShare = rest - sharing * (rest - ALONE_SHARE);
    // The first plan also pays for warming up, which the largest share bears best.
    List<Integer> largestFirst =
        IntStream.range(0, lots.size())
            .boxed()
            .sorted(Comparator.comparingDouble(lot -> -lots.get(lot).effort()))
            .toList();
    for (int lot : largestFirst) {
      PlanOptions own = options.withBudget(portions.next(aloneShare * shareOfWork(List.of(lot))));
      alone.put(lot, Planner.plan(lots.get(lot).board(), machine, own).plan());
    }
    List<SharedSetup.Layout> layouts = new ArrayList<>();
    for (List<Integer> group : fewest) {
      Optional<SharedSetup.Layout> shared = Optional.empty();
      if (group.size() > 1) {
        PlanOptions own =
            options.withBudget(portions.next((rest - ALONE_SHARE) * shareOfWork(group)));
        shared = new SharedSetup(lots, machine, alone, group, own).find(blend);
      }
      shared.ifPresentOrElse(layouts::add, () -> group.forEach(lot -> layouts.add(ownLayout(lot))));
    }
    layouts.forEach(this::learnFrom);
    return new FamilyPlan(
        layouts.stream().flatMap(layout -> weighed(layout).stream()).map(this::group).toList(),
        layouts.size(),
        grouping.isProven() && layouts.size() == fewest.size(),
        seconds(layouts),
        seconds(alone.keySet().stream().map(this::ownLayout).toList()));
  }

  /** A plan on a shared set-up is a plan for the board alone too, and may be the better one. */
  private void learnFrom(SharedSetup.Layout layout) {
    layout
        .plans()
        .forEach(
            (lot, plan) ->
                alone.merge(
                    lot,
                    new Plan(machine, plan.board(), plan.setup(), plan.steps()),
                    (known, other) -> other.cycleTime() < known.cycleTime() ? other : known));
  }

  /** Gives boards set-ups of their own, one by one, for as long as that saves time. */
  private List<SharedSetup.Layout> weighed(SharedSetup.Layout layout) {
    if (layout.plans().size() == 1) {
      return List.of(
          seconds(List.of(layout)) <= seconds(allAlone(layout)) ? layout : allAlone(layout).get(0));
    }
    List<SharedSetup.Layout> split =
        layout.plans().keySet().stream()
            .map(lot -> List.of(without(layout, lot), ownLayout(lot)))
            .min(Comparator.comparingDouble(this::seconds))
            .orElseThrow();
    List<SharedSetup.Layout> parted = new ArrayList<>(weighed(split.get(0)));
    parted.add(split.get(1));
    return seconds(parted) < seconds(List.of(layout)) ? parted : List.of(layout);
  }

  private List<SharedSetup.Layout> allAlone(SharedSetup.Layout layout) {
    return layout.plans().keySet().stream().map(this::ownLayout).toList();
  }

  private SharedSetup.Layout without(SharedSetup.Layout layout, int lot) {
    Map<Integer, Plan> plans = new TreeMap<>(layout.plans());
    plans.remove(lot);
    List<Feeder> used =
        plans.values().stream().flatMap(plan -> plan.setup().feeders().stream()).toList();
    return new SharedSetup.Layout(Pinning.pin(machine, used), plans);
  }

  private SharedSetup.Layout ownLayout(int lot) {
    Plan plan = Objects.requireNonNull(alone.get(lot));
    return new SharedSetup.Layout(Pinning.pin(machine, plan.setup().feeders()), Map.of(lot, plan));
  }

  private double seconds(List<SharedSetup.Layout> layouts) {
    double seconds = 0;
    for (SharedSetup.Layout layout : layouts) {
      seconds += changeover.seconds(reels(layout).size());
      for (Map.Entry<Integer, Plan> member : layout.plans().entrySet()) {
        seconds += lots.get(member.getKey()).quantity() * member.getValue().cycleTime();
      }
    }
    return seconds;
  }

  /** Each plan names the machine as it is loaded for the whole group. */
  private Group group(SharedSetup.Layout layout) {
    List<Group.Member> members = new ArrayList<>();
    layout
        .plans()
        .forEach(
            (lot, plan) -> {
              Set<PartId> used =
                  plan.board().parts().stream().map(Part::id).collect(Collectors.toSet());
              List<Feeder> feeders =
                  layout.loaded().feeders().stream()
                      .filter(feeder -> used.contains(feeder.part()))
                      .toList();
              Plan loaded =
                  new Plan(
                      layout.loaded(),
                      plan.board(),
                      new Setup(feeders, plan.setup().nozzles()),
                      plan.steps());
              members.add(
                  new Group.Member(
                      lots.get(lot),
                      Yardsticks.of(loaded, options.budget()),
                      Objects.requireNonNull(alone.get(lot)).cycleTime()));
            });
    return new Group(members, reels(layout), changeover.seconds(reels(layout).size()));
  }

  private List<Feeder> reels(SharedSetup.Layout layout) {
    return layout.loaded().feeders().stream()
        .filter(feeder -> !machine.feeders().contains(feeder))
        .sorted(Comparator.comparing(Feeder::bank).thenComparingInt(Feeder::slot))
        .toList();
  }

  private double shareOfWork(List<Integer> some) {
    double all = lots.stream().mapToDouble(Lot::effort).sum();
    return some.stream().map(lots::get).mapToDouble(Lot::effort).sum() / all;
  }
}
