package org.placewright.execution;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.placewright.execution.rig.Rig;

/** Books every second of a job to work or to a cause of loss, and forecasts from that. */
final class TimeSheet {
  /** Until about this much work is done, the forecast leans on the plan more than on the clock. */
  private static final double SETTLING_SECONDS = 60;

  private final Rig rig;
  private final double cycleTime;
  private final Map<Loss, Double> booked = new EnumMap<>(Loss.class);
  private Loss current = Loss.STOPS;
  private boolean running;
  private double since;
  private double speed = 1;
  private double faultless;
  private double expected;
  private long placed;
  private int boardsLoaded;

  TimeSheet(Rig rig, double cycleTime) {
    this.rig = rig;
    this.cycleTime = cycleTime;
  }

  void newBatch() {
    booked.clear();
    current = Loss.STOPS;
    running = true;
    since = rig.now();
    faultless = 0;
    expected = 0;
    placed = 0;
    boardsLoaded = 0;
  }

  /** Time counts as this from now on. Planned work is {@link Loss#PACE}, less what it earns. */
  void enter(Loss cause) {
    if (cause != current) {
      book();
      current = cause;
    }
  }

  void finish() {
    book();
    running = false;
  }

  /** Credits a finished placement or removal with its share of the cycle. */
  void earn(double share, boolean placement) {
    faultless += share * cycleTime;
    expected += share * cycleTime / speed;
    placed += placement ? 1 : 0;
  }

  void countBoard() {
    boardsLoaded++;
  }

  void setSpeed(double share) {
    speed = share;
  }

  double speed() {
    return speed;
  }

  double elapsed() {
    return Arrays.stream(Loss.values()).mapToDouble(this::seconds).sum();
  }

  Map<Loss, Double> lost() {
    Map<Loss, Double> lost = new EnumMap<>(Loss.class);
    for (Loss cause : Loss.values()) {
      lost.put(cause, seconds(cause) - (cause == Loss.PACE ? faultless : 0));
    }
    return Collections.unmodifiableMap(lost);
  }

  double partsPerHour() {
    double elapsed = elapsed();
    return elapsed == 0 ? 0 : placed * 3600 / elapsed;
  }

  /** The forecast for a board's cycle, at the present speed and with no wait for the operator. */
  double secondsPerCycle() {
    double worked = seconds(Loss.PACE) + seconds(Loss.MISPICKS) + seconds(Loss.REJECTS);
    return cycleTime / speed * (worked + SETTLING_SECONDS) / (expected + SETTLING_SECONDS);
  }

  double secondsBetweenBoards() {
    return boardsLoaded == 0
        ? 0
        : (seconds(Loss.TRANSFER) + seconds(Loss.FIDUCIALS)) / boardsLoaded;
  }

  private double seconds(Loss cause) {
    return booked.getOrDefault(cause, 0.0) + (running && cause == current ? rig.now() - since : 0);
  }

  private void book() {
    if (running) {
      double now = rig.now();
      booked.merge(current, now - since, Double::sum);
      since = now;
    }
  }
}
