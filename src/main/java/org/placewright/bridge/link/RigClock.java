package org.placewright.bridge.link;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * A rig's time in seconds. Waiting can be sped up, for a virtual rig. The host's own work always
 * counts at its real length, so that a busy computer does not look like a silent controller.
 */
public final class RigClock {
  private static final double LONGEST_NAP = 0.02;

  private final double scale;
  private final long began = System.nanoTime();
  private final AtomicLong skippedNanos = new AtomicLong();

  /** Waits pass {@code scale} times faster than real time; at once when that is infinite. */
  public RigClock(double scale) {
    this.scale = scale;
  }

  public static RigClock real() {
    return new RigClock(1);
  }

  public double now() {
    return (System.nanoTime() - began + skippedNanos.get()) / 1e9;
  }

  /** Waits at most this long. It returns within 20 ms of real time, so that an abort is noticed. */
  public void nap(double seconds) {
    if (seconds <= 0) {
      return;
    }
    double length = Math.min(seconds, LONGEST_NAP * scale);
    long realNanos = (long) (length / scale * 1e9);
    long start = System.nanoTime();
    for (long left = realNanos; left > 0; left = realNanos - (System.nanoTime() - start)) {
      LockSupport.parkNanos(left);
    }
    skippedNanos.addAndGet(Math.max(0, (long) Math.ceil(length * 1e9) - realNanos));
  }
}
