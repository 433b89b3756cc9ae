package org.placewright.planning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.machine.Body;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;
import org.placewright.motion.Pick;
import org.placewright.motion.Plan;
import org.placewright.motion.PlanValidator;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Sequence;
import org.placewright.planning.start.tasks.Points;
import org.placewright.routing.Effort;
import org.placewright.routing.pickup.KDelivery;
import org.placewright.support.Budget;
import org.placewright.support.Portions;

/**
 * Interleaves the picks and places of identical parts that lie in trays and strips. Each such part
 * is taken out of the order, routed by the k-delivery approximation and its search, and put back
 * where the head is empty.
 */
public final class LooseParts {
  /** Choosing among spare pockets is a matching in cubic time; beyond this the plan's stay. */
  private static final int MOST_MATCHED = 300;

  private static final int MOMENTS_TRIED = 6;

  /**
   * How a plan uses one loose part. The seconds are of travel, for this part alone and a head that
   * is one point; they are absent for a part with very many placements.
   */
  public record Use(
      PartId part,
      int placements,
      int mostHeld,
      Optional<Double> approximation,
      Optional<Double> lowerBound) {}

  /** One part's placements that come from pockets, and the pockets that may give them. */
  private record Batch(List<Placement> sites, List<Pick> pockets) {}

  /** A place in the order at which the head is empty, and the spindles that could do the batch. */
  private record Moment(int index, List<Integer> spindles) {}

  private final Board board;
  private final Machine machine;
  private Plan best;

  private LooseParts(Board board, Machine machine, Sequence searched) {
    this.board = board;
    this.machine = machine;
    best = Scheduler.greedy(machine, board, searched);
  }

  /**
   * A valid order that is shorter than the searched one, if interleaving gives one. Returns at once
   * where no tray is used.
   *
   * @param budget for the search; the approximation runs even when it is spent
   */
  public static Optional<Sequence> interleave(
      Board board, Machine machine, Sequence searched, Budget budget, long seed) {
    if (!applies(board, machine)) {
      return Optional.empty();
    }
    LooseParts loose = new LooseParts(board, machine, searched);
    Plan start = loose.best;
    List<Batch> batches = loose.batches(searched);
    int all = batches.stream().mapToInt(batch -> batch.sites().size()).sum();
    Portions portions = new Portions(budget);
    for (Batch batch : batches) {
      if (!budget.isCancelled()) {
        loose.reroute(batch, portions.next((double) batch.sites().size() / all), seed);
      }
    }
    return loose.best.cycleTime() < start.cycleTime()
        ? Optional.of(loose.best.sequence())
        : Optional.empty();
  }

  /** Whether it is worth keeping some of the budget for {@link #interleave}. */
  public static boolean applies(Board board, Machine machine) {
    Set<PartId> inTrays =
        machine.feeders().stream()
            .filter(feeder -> machine.tray(feeder.bank()).isPresent())
            .map(Feeder::part)
            .collect(Collectors.toSet());
    return board.placements().stream().filter(site -> inTrays.contains(site.part().id())).count()
        > 2;
  }

  /** Each part that a plan takes from pockets more than twice. */
  public static List<Use> uses(Plan plan) {
    if (!applies(plan.board(), plan.machine())) {
      return List.of();
    }
    LooseParts loose = new LooseParts(plan.board(), plan.machine(), plan.sequence());
    return loose.batches(plan.sequence()).stream().map(loose::use).toList();
  }

  private Use use(Batch batch) {
    Part part = batch.sites().get(0).part();
    Optional<KDelivery> model =
        Optional.of(problem(batch, machine.nozzlesAvailable(part.nozzle())))
            .filter(any -> batch.sites().size() <= MOST_MATCHED);
    Set<String> refs = batch.sites().stream().map(Placement::ref).collect(Collectors.toSet());
    int held = 0;
    int mostHeld = 0;
    for (Action action : best.sequence().actions()) {
      if (refs.contains(action.ref())) {
        held += action.kind() == Action.Kind.PICK ? 1 : 0;
        held -= action.kind() == Action.Kind.PLACE ? 1 : 0;
        mostHeld = Math.max(mostHeld, held);
      }
    }
    return new Use(
        part.id(),
        refs.size(),
        mostHeld,
        model.map(one -> one.length(one.approximate())),
        model.map(KDelivery::lowerBound));
  }

  private List<Batch> batches(Sequence sequence) {
    Map<String, Placement> byRef = board.placementsByRef();
    Map<PartId, Batch> byPart = new LinkedHashMap<>();
    for (Action action : sequence.actions()) {
      for (Pick pick : action.picks()) {
        Placement site = byRef.get(pick.ref());
        if (site != null && machine.tray(pick.bank()).isPresent()) {
          Batch batch =
              byPart.computeIfAbsent(
                  site.part().id(), part -> new Batch(new ArrayList<>(), new ArrayList<>()));
          batch.sites().add(site);
          batch.pockets().add(pick);
        }
      }
    }
    return byPart.values().stream()
        .filter(batch -> batch.sites().size() > 2)
        .map(this::withSparePockets)
        .toList();
  }

  private Batch withSparePockets(Batch batch) {
    List<Pick> pockets = new ArrayList<>();
    for (Feeder feeder : machine.feeders()) {
      if (feeder.part().equals(batch.sites().get(0).part().id())) {
        int count = machine.tray(feeder.bank()).map(tray -> tray.pockets().size()).orElse(0);
        IntStream.rangeClosed(1, count)
            .mapToObj(pocket -> new Pick(0, "", feeder.bank(), pocket))
            .filter(pocket -> reachedByAll(point(pocket)))
            .forEach(pockets::add);
      }
    }
    return batch.sites().size() <= MOST_MATCHED && pockets.size() >= batch.sites().size()
        ? new Batch(batch.sites(), pockets)
        : batch;
  }

  private void reroute(Batch batch, Budget budget, long seed) {
    Set<String> refs = batch.sites().stream().map(Placement::ref).collect(Collectors.toSet());
    List<Action> others =
        best.sequence().actions().stream().filter(action -> !refs.contains(action.ref())).toList();
    List<Moment> moments = roomiestMoments(batch, others);
    if (moments.isEmpty()) {
      return;
    }
    // The routes know nothing of indexing and spindle offsets, which may favour a lighter load.
    int most = moments.get(0).spindles().size();
    int[] capacities =
        IntStream.of(most, most / 2, Math.min(2, most), 1)
            .filter(capacity -> capacity > (batch.sites().size() > MOST_MATCHED ? 1 : 0))
            .distinct()
            .toArray();
    Portions portions = new Portions(budget);
    for (int i = 0; i < capacities.length && (i == 0 || !budget.isSpent(0)); i++) {
      Effort effort = new Effort(portions.next(1.0 / capacities.length), seed, 1);
      insert(batch, route(batch, capacities[i], effort), others, moments);
    }
  }

  private void insert(Batch batch, List<Integer> order, List<Action> others, List<Moment> moments) {
    int tries = Math.min(MOMENTS_TRIED, moments.size());
    for (int i = 0; i < tries; i++) {
      Moment moment = moments.get(i * (moments.size() - 1) / Math.max(1, tries - 1));
      List<Action> actions = new ArrayList<>(others);
      actions.addAll(moment.index(), actions(batch, order, moment.spindles()));
      Plan plan = Scheduler.greedy(machine, board, new Sequence(best.setup(), actions));
      if (plan.cycleTime() < best.cycleTime() && PlanValidator.accepts(plan)) {
        best = plan;
      }
    }
  }

  /** The moments at which the most spindles can do the batch. */
  private List<Moment> roomiestMoments(Batch batch, List<Action> actions) {
    List<Integer> reaching =
        IntStream.rangeClosed(1, machine.head().spindles())
            .filter(spindle -> reaches(spindle, batch))
            .boxed()
            .toList();
    String nozzle = batch.sites().get(0).part().nozzle();
    List<Moment> moments = new ArrayList<>();
    new Sequence(best.setup(), actions)
        .nozzlesWhileEmpty()
        .forEach(
            (index, worn) ->
                moments.add(
                    new Moment(
                        index,
                        reaching.stream().filter(s -> worn.get(s - 1).equals(nozzle)).toList())));
    int most = moments.stream().mapToInt(moment -> moment.spindles().size()).max().orElse(0);
    return moments.stream().filter(moment -> most > 0 && moment.spindles().size() == most).toList();
  }

  private List<Integer> route(Batch batch, int capacity, Effort effort) {
    KDelivery problem = problem(batch, capacity);
    return problem.improve(problem.approximate(), effort);
  }

  /** Pockets are numbered from 0, and the sites follow. */
  private KDelivery problem(Batch batch, int capacity) {
    List<Point> points = new ArrayList<>(batch.pockets().stream().map(this::point).toList());
    batch.sites().forEach(site -> points.add(point(site)));
    int home = points.size();
    points.add(machine.gantry().home());
    return new KDelivery(
        Points.sites(points, machine),
        home,
        IntStream.range(0, batch.pockets().size()).boxed().toList(),
        IntStream.range(batch.pockets().size(), home).boxed().toList(),
        capacity);
  }

  /** The part picked last is placed first, so a revolver never turns by more than one step. */
  private List<Action> actions(Batch batch, List<Integer> order, List<Integer> spindles) {
    int pockets = batch.pockets().size();
    Map<Integer, String> refFromPocket = new HashMap<>();
    Deque<Integer> carried = new ArrayDeque<>();
    for (int stop : order) {
      if (stop < pockets) {
        carried.push(stop);
      } else {
        refFromPocket.put(carried.pop(), batch.sites().get(stop - pockets).ref());
      }
    }
    List<Action> actions = new ArrayList<>();
    List<Action> uninspected = new ArrayList<>();
    int held = 0;
    for (int stop : order) {
      if (stop < pockets) {
        Pick pocket = batch.pockets().get(stop);
        int spindle = spindles.get(held++);
        String ref = Objects.requireNonNull(refFromPocket.get(stop));
        actions.add(Action.pick(spindle, ref, pocket.bank(), pocket.slot()));
        machine.camera().ifPresent(camera -> uninspected.add(Action.inspect(spindle, ref)));
      } else {
        actions.addAll(uninspected);
        uninspected.clear();
        actions.add(Action.place(spindles.get(--held), batch.sites().get(stop - pockets).ref()));
      }
    }
    return actions;
  }

  private boolean reaches(int spindle, Batch batch) {
    return batch.pockets().stream().allMatch(p -> machine.reaches(spindle, point(p), Body.FIXED))
        && batch.sites().stream()
            .allMatch(site -> machine.reaches(spindle, point(site), machine.table().body()))
        && machine.camera().stream().allMatch(c -> machine.reaches(spindle, c.at(), Body.FIXED));
  }

  private boolean reachedByAll(Point point) {
    return IntStream.rangeClosed(1, machine.head().spindles())
        .allMatch(spindle -> machine.reaches(spindle, point, Body.FIXED));
  }

  private Point point(Pick pocket) {
    return machine.pickPoint(pocket.bank(), pocket.slot());
  }

  private Point point(Placement site) {
    return machine.table().origin().plus(site.position());
  }
}
