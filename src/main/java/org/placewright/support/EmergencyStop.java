package org.placewright.support;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/** Stops a machine before the program ends, whether by Ctrl-C or any other signal. */
public final class EmergencyStop {
  private static final int SECONDS_TO_REPORT = 2;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook;

  /** {@code abort} runs first; the command then has a moment to finish the stop and to report. */
  private EmergencyStop(Runnable abort) {
    hook =
        new Thread(
            () -> {
              abort.run();
              try {
                closed.await(SECONDS_TO_REPORT, TimeUnit.SECONDS);
              } catch (InterruptedException interruption) {
                Thread.currentThread().interrupt();
              }
            },
            "emergency-stop");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Runs work that may move a machine. */
  public static <T> T around(Runnable abort, Supplier<T> work) {
    EmergencyStop stop = new EmergencyStop(abort);
    try {
      return work.get();
    } finally {
      stop.close();
    }
  }

  private void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      LoggerFactory.getLogger(EmergencyStop.class).debug("The hook is running", shuttingDown);
    }
  }
}
