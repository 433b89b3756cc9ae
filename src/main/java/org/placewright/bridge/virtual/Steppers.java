package org.placewright.bridge.virtual;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.placewright.machine.Axis;

/**
 * A controller's motion queue. It times each move from the feed rate and acceleration that came
 * with it and from its own limits, from rest to rest.
 */
final class Steppers {
  private final Map<Character, Axis> limits;
  private final List<String> feedAxes;
  private final double startDelay;
  private final Workshop workshop;
  private final Deque<Segment> queue = new ArrayDeque<>();
  private final Deque<Segment> held = new ArrayDeque<>();
  private Map<Character, Double> target = new LinkedHashMap<>();

  private record Segment(
      Map<Character, Double> from,
      Map<Character, Double> to,
      double feed,
      double accel,
      double start,
      double end) {
    Map<Character, Double> at(double time) {
      double share = Math.max(0, Math.min(1, (time - start) / (end - start)));
      Map<Character, Double> position = new LinkedHashMap<>(from);
      position.replaceAll((axis, was) -> was + share * (to.getOrDefault(axis, was) - was));
      return position;
    }
  }

  Steppers(
      Map<Character, Axis> limits, List<String> feedAxes, double startDelay, Workshop workshop) {
    this.limits = limits;
    this.feedAxes = feedAxes;
    this.startDelay = startDelay;
    this.workshop = workshop;
    limits.keySet().forEach(axis -> target.put(axis, 0.0));
  }

  Map<Character, Axis> limits() {
    return limits;
  }

  /** Where the last queued move ends. */
  Map<Character, Double> target() {
    return target;
  }

  Map<Character, Double> position(double now) {
    return queue.isEmpty() ? target : queue.getFirst().at(now);
  }

  /** These axes of the target are given new values, without a move. */
  void rename(Map<Character, Double> values) {
    target = with(values);
  }

  /** {@code feed} is per minute. */
  void add(Map<Character, Double> values, double feed, double accel, double now) {
    Map<Character, Double> to = with(values);
    double length = 0;
    for (int group = 0; group < feedAxes.size() && length == 0; group++) {
      for (char axis : feedAxes.get(group).toCharArray()) {
        length = Math.hypot(length, way(axis, to));
      }
    }
    if (length == 0) {
      return;
    }
    double speed = feed / 60;
    double rate = accel;
    for (Map.Entry<Character, Axis> axis : limits.entrySet()) {
      double lever = length / way(axis.getKey(), to);
      speed = Math.min(speed, axis.getValue().speed() * lever);
      rate = Math.min(rate, axis.getValue().accel() * lever);
    }
    double start = queue.isEmpty() ? now + startDelay : queue.getLast().end();
    double seconds =
        length * rate < speed * speed
            ? 2 * Math.sqrt(length / rate)
            : length / speed + speed / rate;
    queue.add(new Segment(target, to, feed, accel, start, start + seconds));
    target = to;
  }

  boolean isMoving() {
    return !queue.isEmpty();
  }

  /** When the running move ends; infinite at rest. */
  double nextEnd() {
    return queue.isEmpty() ? Double.POSITIVE_INFINITY : queue.getFirst().end();
  }

  void advanceTo(double now) {
    while (nextEnd() <= now) {
      workshop.moveTo(queue.removeFirst().to());
    }
  }

  /** Stands still where it is. What was left is kept for {@link #resume}. */
  void stop(double now) {
    held.clear();
    if (!queue.isEmpty()) {
      target = position(now);
      workshop.moveTo(target);
      held.addAll(queue);
      queue.clear();
    }
  }

  void resume(double now) {
    held.forEach(rest -> add(rest.to(), rest.feed(), rest.accel(), now));
    held.clear();
  }

  private double way(char axis, Map<Character, Double> to) {
    return Math.abs(to.getOrDefault(axis, 0.0) - target.getOrDefault(axis, 0.0));
  }

  private Map<Character, Double> with(Map<Character, Double> values) {
    Map<Character, Double> copy = new LinkedHashMap<>(target);
    copy.replaceAll(values::getOrDefault);
    return copy;
  }
}
