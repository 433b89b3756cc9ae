package org.placewright.line.balance;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.placewright.motion.Plan;

/** A split with a plan for each machine. */
record PlannedSplit(Split split, List<Plan> plans) {
  double slowest() {
    return plans.get(bottleneck()).cycleTime();
  }

  int bottleneck() {
    List<Double> times = plans.stream().map(Plan::cycleTime).toList();
    return times.indexOf(Collections.max(times));
  }

  /** Each machine's planned time over its estimate; 1 for an idle one. */
  double[] scale() {
    return IntStream.range(0, plans.size())
        .mapToDouble(
            m -> plans.get(m).cycleTime() == 0 ? 1 : plans.get(m).cycleTime() / split.seconds(m))
        .toArray();
  }

  /** The split that these times suggest. */
  Split levelled() {
    Split next = split.copy();
    new Levelling(next, scale()).level();
    return next;
  }

  /** The slowest time that levelling promises. */
  double promise() {
    return new Levelling(split.copy(), scale()).level();
  }

  /** The machines whose share is another in that split. */
  List<Integer> changedIn(Split other) {
    return IntStream.range(0, plans.size())
        .filter(m -> !split.share(m).equals(other.share(m)))
        .boxed()
        .toList();
  }
}
