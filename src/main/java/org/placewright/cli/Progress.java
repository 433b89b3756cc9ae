package org.placewright.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.DoubleConsumer;

/** One line on standard error that rewrites itself on a terminal and is absent in a pipe. */
final class Progress implements AutoCloseable {
  /** The launcher sets this, because Java cannot ask about standard error alone. */
  private static final String TERMINAL = "placewright.terminal";

  private static final int WIDEST = 79;
  private static final long REFRESH_NANOS = 100_000_000;

  private final PrintWriter err;
  private boolean visible;
  private int width;
  private long shownAt;

  Progress(PrintWriter err, boolean visible) {
    this.err = err;
    this.visible = visible;
  }

  static Progress on(PrintWriter err) {
    return new Progress(err, Boolean.getBoolean(TERMINAL));
  }

  /** Replaces the line, at most ten times a second. Safe from any thread. */
  synchronized void show(String text) {
    long now = System.nanoTime();
    if (!visible || (width > 0 && now - shownAt < REFRESH_NANOS)) {
      return;
    }
    String line = text.substring(0, Math.min(text.length(), WIDEST));
    err.print("\r" + line + " ".repeat(Math.max(0, width - line.length())));
    err.flush();
    width = line.length();
    shownAt = now;
  }

  /** Shows each cycle time that a planner reports. */
  DoubleConsumer bestSoFar() {
    return seconds -> show(String.format(Locale.ROOT, "Planning: best so far %.2f s", seconds));
  }

  /** Wipes the line for good. */
  @Override
  public synchronized void close() {
    if (width > 0) {
      err.print("\r" + " ".repeat(width) + "\r");
      err.flush();
    }
    width = 0;
    visible = false;
  }
}
