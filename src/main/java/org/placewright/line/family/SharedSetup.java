package org.placewright.line.family;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.line.Pinning;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;
import org.placewright.planning.PlanOptions;
import org.placewright.planning.Planner;
import org.placewright.planning.start.FeederLayout;
import org.placewright.support.BadInputException;
import org.placewright.support.Budget;
import org.placewright.support.Portions;

/**
 * Finds one set-up for boards that fit together. The layout of their blend competes with those of
 * the busiest boards, whose gaps the others fill. On the best, each board in turn is planned at
 * length and may move the reels that it alone uses.
 */
final class SharedSetup {
  private static final double BLEND_SHARE = 0.15;
  private static final double TRIALS_SHARE = 0.45;
  private static final int LEADERS = 3;

  private final List<Lot> lots;
  private final Machine machine;
  private final Map<Integer, Plan> alone;
  private final PlanOptions options;
  private final List<Integer> busiestFirst;

  /** Plans by lot, and the machine with all their reels fixed. */
  record Layout(Machine loaded, Map<Integer, Plan> plans) {}

  SharedSetup(
      List<Lot> lots,
      Machine machine,
      Map<Integer, Plan> alone,
      List<Integer> members,
      PlanOptions options) {
    this.lots = lots;
    this.machine = machine;
    this.alone = alone;
    this.options = options;
    busiestFirst =
        members.stream().sorted(Comparator.comparingDouble(lot -> -seconds(lot, alone))).toList();
  }

  /** Absent if no layout turns out to suit every board. */
  Optional<Layout> find(Blend blend) {
    Portions portions = new Portions(options.budget());
    List<Supplier<List<Feeder>>> starts = new ArrayList<>();
    starts.add(
        () -> {
          PlanOptions own = options.withBudget(portions.next(BLEND_SHARE));
          return Planner.plan(blend.weighted(busiestFirst), machine, own).plan().setup().feeders();
        });
    for (int leader : busiestFirst.subList(0, Math.min(LEADERS, busiestFirst.size()))) {
      starts.add(() -> Objects.requireNonNull(alone.get(leader)).setup().feeders());
    }
    double share = TRIALS_SHARE / starts.size();
    List<Layout> layouts = new ArrayList<>();
    for (Supplier<List<Feeder>> start : starts) {
      if (layouts.isEmpty() || !options.budget().isSpent(0)) {
        unlessRefused(() -> planAll(start.get(), portions.next(share))).ifPresent(layouts::add);
      }
    }
    if (layouts.isEmpty()) {
      Board whole = blend.whole(busiestFirst);
      unlessRefused(() -> planAll(FeederLayout.initial(whole, machine), portions.next(share)))
          .ifPresent(layouts::add);
    }
    return layouts.stream()
        .min(Comparator.comparingDouble(this::seconds))
        .map(layout -> refine(layout, portions.rest()));
  }

  /** Each board takes the reels as they stand, and adds those that are missing. */
  private Layout planAll(List<Feeder> start, Budget budget) {
    Portions portions = new Portions(budget);
    Machine loaded = Pinning.pin(machine, start);
    Map<Integer, Plan> plans = new TreeMap<>();
    for (int lot : busiestFirst) {
      Plan own = Objects.requireNonNull(alone.get(lot));
      Plan plan = own.setup().feeders().equals(start) ? own : plan(lot, loaded, portions);
      plans.put(lot, plan);
      loaded = Pinning.pin(loaded, plan.setup().feeders());
    }
    return new Layout(loaded, plans);
  }

  private Layout refine(Layout start, Budget budget) {
    Portions portions = new Portions(budget);
    Map<Integer, Plan> plans = new TreeMap<>(start.plans());
    Machine loaded = start.loaded();
    for (int lot : busiestFirst) {
      Set<PartId> shared =
          busiestFirst.stream()
              .filter(other -> other != lot)
              .flatMap(other -> lots.get(other).board().parts().stream())
              .map(Part::id)
              .collect(Collectors.toSet());
      Machine others =
          Pinning.pin(
              machine,
              loaded.feeders().stream().filter(reel -> shared.contains(reel.part())).toList());
      Optional<Plan> plan =
          budget.isSpent(0) ? Optional.empty() : unlessRefused(() -> plan(lot, others, portions));
      if (plan.isPresent()
          && plan.get().cycleTime() < Objects.requireNonNull(plans.get(lot)).cycleTime()) {
        plans.put(lot, plan.get());
        loaded = Pinning.pin(others, plan.get().setup().feeders());
      }
    }
    return new Layout(loaded, plans);
  }

  private Plan plan(int lot, Machine loaded, Portions portions) {
    double all = busiestFirst.stream().map(lots::get).mapToDouble(Lot::effort).sum();
    PlanOptions own = options.withBudget(portions.next(lots.get(lot).effort() / all));
    return Planner.plan(lots.get(lot).board(), loaded, own).plan();
  }

  private double seconds(Layout layout) {
    return busiestFirst.stream().mapToDouble(lot -> seconds(lot, layout.plans())).sum();
  }

  private double seconds(int lot, Map<Integer, Plan> plans) {
    return lots.get(lot).quantity() * Objects.requireNonNull(plans.get(lot)).cycleTime();
  }

  /** Reels that suit one board may leave no gap wide enough, or none within reach, for the next. */
  private static <T> Optional<T> unlessRefused(Supplier<T> attempt) {
    try {
      return Optional.of(attempt.get());
    } catch (BadInputException refused) {
      return Optional.empty();
    }
  }
}
