package org.placewright.bridge.virtual;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.placewright.machine.Axis;

/** What both firmwares share: one command at a time, some of which wait, on a clock of events. */
abstract class VirtualFirmware {
  static final double HOMING_TIME = 3;
  private static final double NEVER = Double.POSITIVE_INFINITY;

  final Workshop workshop;
  final Steppers steppers;
  final Deque<String> commands = new ArrayDeque<>();
  private final Cable toHost;
  private final String lineEnd;
  private double now;
  private @Nullable Runnable waiting;
  private double pause;
  private double readyAt = NEVER;
  private double reminderAt = NEVER;

  VirtualFirmware(Workshop workshop, Steppers steppers, Cable toHost, String lineEnd) {
    this.workshop = workshop;
    this.steppers = steppers;
    this.toHost = toHost;
    this.lineEnd = lineEnd;
  }

  /** Takes one byte from the host. */
  abstract void receive(char next);

  /** Starts as after a power cut: at rest, with outputs off and the position forgotten. */
  abstract void powerUp();

  /** Starts whatever commands can be started. */
  abstract void work();

  /** Called every two seconds while a command waits. */
  void remind() {}

  /** Whether it will never answer again unless it is reset. */
  boolean isDead() {
    return false;
  }

  /** Whether a waiting command is kept waiting although nothing moves. */
  boolean isHeld() {
    return false;
  }

  final double now() {
    return now;
  }

  final void say(String line) {
    toHost.put(line + lineEnd, now);
  }

  final boolean isWaiting() {
    return waiting != null;
  }

  /** Blocks further commands until motion has ended and this pause after it. */
  final void afterMotion(double seconds, Runnable then) {
    after(NEVER, then);
    pause = seconds;
  }

  /** Blocks further commands for this long, while motion goes on. */
  final void after(double seconds, Runnable then) {
    waiting = then;
    readyAt = now + seconds;
    reminderAt = now + 2;
  }

  /** Stops, and forgets every command. */
  final void dropWork() {
    steppers.stop(now);
    commands.clear();
    waiting = null;
    readyAt = NEVER;
    reminderAt = NEVER;
  }

  final double nextEvent() {
    return Math.min(steppers.nextEnd(), Math.min(readyAt, reminderAt));
  }

  final void advanceTo(double time) {
    proceed();
    while (nextEvent() <= time) {
      now = Math.max(now, nextEvent());
      steppers.advanceTo(now);
      proceed();
      if (reminderAt <= now) {
        reminderAt = now + 2;
        remind();
      }
    }
    now = Math.max(now, time);
  }

  private void proceed() {
    work();
    for (Runnable then = waiting; then != null; then = waiting) {
      if (readyAt == NEVER && !steppers.isMoving() && !isHeld()) {
        readyAt = now + pause;
      }
      if (readyAt > now) {
        return;
      }
      waiting = null;
      readyAt = NEVER;
      reminderAt = NEVER;
      then.run();
      work();
    }
  }

  /** Each axis in a format that takes its letter and its value. */
  static String axes(Map<Character, Double> values, String format, String separator) {
    return values.entrySet().stream()
        .map(axis -> String.format(Locale.ROOT, format, axis.getKey(), axis.getValue()))
        .collect(Collectors.joining(separator));
  }

  final Map<Character, Double> limits(ToDoubleFunction<Axis> which) {
    Map<Character, Double> values = new LinkedHashMap<>();
    steppers.limits().forEach((letter, axis) -> values.put(letter, which.applyAsDouble(axis)));
    return values;
  }
}
