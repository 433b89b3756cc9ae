package org.placewright.support;

import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/**
 * How long an anytime search may run: wall time, or a count of iterations when the result must be
 * the same on every run. Safe to share between threads.
 */
public final class Budget {
  private final LongSupplier nanoClock;
  private final long began;
  private final double seconds;
  private final long iterations;
  private final BooleanSupplier cancelled;

  private Budget(
      LongSupplier nanoClock, double seconds, long iterations, BooleanSupplier cancelled) {
    this.nanoClock = nanoClock;
    this.began = nanoClock.getAsLong();
    this.seconds = seconds;
    this.iterations = iterations;
    this.cancelled = cancelled;
  }

  /** Wall time, counted from now. */
  public static Budget ofSeconds(
      double seconds, LongSupplier nanoClock, BooleanSupplier cancelled) {
    return new Budget(nanoClock, seconds, -1, cancelled);
  }

  public static Budget ofSeconds(double seconds) {
    return ofSeconds(seconds, System::nanoTime, () -> false);
  }

  /** Iterations for each search thread, whatever time they take. */
  public static Budget ofIterations(long iterations, BooleanSupplier cancelled) {
    return new Budget(() -> 0, 0, Math.max(0, iterations), cancelled);
  }

  public static Budget ofIterations(long iterations) {
    return ofIterations(iterations, () -> false);
  }

  /** The share used up, from 0 to 1, by a search that has made this many iterations. */
  public double progress(long iterationsDone) {
    if (isCancelled()) {
      return 1;
    }
    if (countsIterations()) {
      return iterationsDone >= iterations ? 1 : (double) iterationsDone / iterations;
    }
    double left = secondsLeft();
    return left <= 0 ? 1 : 1 - left / seconds;
  }

  public boolean isSpent(long iterationsDone) {
    return progress(iterationsDone) >= 1;
  }

  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  public boolean countsIterations() {
    return iterations >= 0;
  }

  /** Zero for a budget of iterations. */
  public double secondsLeft() {
    return Math.max(0, seconds - (nanoClock.getAsLong() - began) / 1e9);
  }

  /** The iterations that one thread can expect to make at this rate. */
  public double expectedIterations(double perSecond) {
    return countsIterations() ? iterations : secondsLeft() * perSecond;
  }

  /** This budget; or, if less time than this is left, a fresh one of that length. */
  public Budget atLeast(double leastSeconds) {
    return countsIterations() || secondsLeft() >= leastSeconds
        ? this
        : ofSeconds(leastSeconds, nanoClock, cancelled);
  }

  /** A budget for one phase, starting now: this share of the time left, or of the iterations. */
  public Budget share(double fraction) {
    return countsIterations()
        ? ofIterations((long) (iterations * fraction), cancelled)
        : ofSeconds(secondsLeft() * fraction, nanoClock, cancelled);
  }
}
