package org.placewright.planning.start;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.placewright.machine.Machine;
import org.placewright.planning.start.tasks.Task;
import org.placewright.planning.start.tasks.TaskQueue;
import org.placewright.planning.start.tasks.Visit;
import org.placewright.planning.start.tasks.WorkOrder;

/** Deals the tasks to the spindles in turn, each taking the earliest that its nozzle fits. */
final class Dealer {
  private static final int WHILE_OPEN = Integer.MAX_VALUE;

  private final Machine machine;
  private final List<String> permanent;
  private final TaskQueue queue;
  private final List<Deque<NozzleLanes.Share>> lanes = new ArrayList<>();
  private final int[] dealt;
  private final Map<String, Integer> left = new HashMap<>();
  private final List<Visit> visits = new ArrayList<>();

  private Dealer(Machine machine, List<Task> order, WorkOrder rules, List<String> permanent) {
    this.machine = machine;
    this.permanent = permanent;
    queue = new TaskQueue(order, rules, task -> {});
    NozzleLanes.of(machine, order, permanent).forEach(lane -> lanes.add(new ArrayDeque<>(lane)));
    dealt = new int[lanes.size()];
    order.forEach(task -> left.merge(task.nozzle(), 1, Integer::sum));
  }

  /** Every task once, in an order that obeys the rules. */
  static List<Visit> deal(
      Machine machine, List<Task> order, WorkOrder rules, List<String> permanent) {
    Dealer dealer = new Dealer(machine, order, rules, permanent);
    while (!dealer.queue.isEmpty()) {
      dealer.dealRound();
    }
    return dealer.visits;
  }

  private void dealRound() {
    int before = visits.size();
    List<String> inUse = new ArrayList<>(permanent);
    for (int spindle = 1; spindle <= lanes.size(); spindle++) {
      String nozzle = nozzleNow(spindle);
      boolean worn = !permanent.get(spindle - 1).isEmpty();
      if (worn || Collections.frequency(inUse, nozzle) < machine.nozzlesAvailable(nozzle)) {
        Optional<Task> task = queue.first(spindle, nozzle);
        if (task.isPresent()) {
          inUse.set(spindle - 1, nozzle);
          take(new Visit(task.get(), spindle));
        }
      }
    }
    if (visits.size() == before) {
      // Order rules or reach have spoilt the planned shares.
      Visit visit = queue.firstAfterHandOver(machine, permanent);
      lanes.get(visit.spindle() - 1).push(new NozzleLanes.Share(visit.task().nozzle(), WHILE_OPEN));
      take(visit);
    }
  }

  private String nozzleNow(int spindle) {
    Deque<NozzleLanes.Share> lane = lanes.get(spindle - 1);
    while (lane.size() > 1 && isOver(lane.element(), spindle)) {
      lane.pop();
      dealt[spindle - 1] = 0;
    }
    return lane.isEmpty() ? "" : lane.element().nozzle();
  }

  private boolean isOver(NozzleLanes.Share share, int spindle) {
    if (share.parts() == WHILE_OPEN) {
      return queue.first(spindle, share.nozzle()).isEmpty();
    }
    long wearers =
        lanes.stream()
            .filter(l -> !l.isEmpty() && l.element().nozzle().equals(share.nozzle()))
            .count();
    return left.getOrDefault(share.nozzle(), 0) == 0
        || (dealt[spindle - 1] >= share.parts() && wearers > 1);
  }

  private void take(Visit visit) {
    queue.take(visit.task());
    queue.placed(visit.task());
    left.merge(visit.task().nozzle(), -1, Integer::sum);
    dealt[visit.spindle() - 1]++;
    visits.add(visit);
  }
}
