package org.placewright.planning.start.tasks;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.placewright.machine.Machine;

/** The tasks in a preferred order, of which those are open that the order rules allow now. */
public final class TaskQueue {
  private final List<Task> order;
  private final int[] rank;
  private final WorkOrder rules;
  private final BitSet open = new BitSet();
  private final Map<String, BitSet> openByNozzle = new LinkedHashMap<>();
  private final Consumer<Task> onOpen;

  public TaskQueue(List<Task> order, WorkOrder rules, Consumer<Task> onOpen) {
    this.order = order;
    this.rules = rules;
    this.onOpen = onOpen;
    rank = new int[order.size()];
    for (int i = 0; i < rank.length; i++) {
      rank[order.get(i).id()] = i;
    }
    order.stream().mapToInt(Task::id).filter(rules::isReady).forEach(this::open);
  }

  public boolean isEmpty() {
    return open.isEmpty();
  }

  /** The first open task that this spindle reaches and this nozzle fits. */
  public Optional<Task> first(int spindle, String nozzle) {
    BitSet ranks = openByNozzle.getOrDefault(nozzle, new BitSet());
    for (int i = ranks.nextSetBit(0); i >= 0; i = ranks.nextSetBit(i + 1)) {
      if (order.get(i).spindles().get(spindle)) {
        return Optional.of(order.get(i));
      }
    }
    return Optional.empty();
  }

  /** The first open task that this spindle reaches, among those of the allowed nozzles. */
  public Optional<Task> first(int spindle, Predicate<String> allowed) {
    return openByNozzle.keySet().stream()
        .filter(allowed)
        .flatMap(nozzle -> first(spindle, nozzle).stream())
        .min(Comparator.comparingInt(task -> rank[task.id()]));
  }

  /**
   * Work for a head that is stuck because its scarce nozzles sit on spindles that cannot use them.
   */
  public Visit firstAfterHandOver(Machine machine, List<String> permanent) {
    Predicate<String> loose =
        nozzle -> Collections.frequency(permanent, nozzle) < machine.nozzlesAvailable(nozzle);
    return Reach.changing(machine).stream()
        .boxed()
        .flatMap(spindle -> first(spindle, loose).map(task -> new Visit(task, spindle)).stream())
        .findFirst()
        .orElseThrow();
  }

  public void take(Task task) {
    open.clear(rank[task.id()]);
    ranksOf(task).clear(rank[task.id()]);
  }

  /** Opens the tasks that waited only for this one. */
  public void placed(Task task) {
    rules.place(task.id(), this::open);
  }

  private void open(int id) {
    Task task = order.get(rank[id]);
    open.set(rank[id]);
    ranksOf(task).set(rank[id]);
    onOpen.accept(task);
  }

  private BitSet ranksOf(Task task) {
    return openByNozzle.computeIfAbsent(task.nozzle(), nozzle -> new BitSet());
  }
}
