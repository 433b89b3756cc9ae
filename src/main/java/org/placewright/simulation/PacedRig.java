package org.placewright.simulation;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.placewright.execution.rig.Command;
import org.placewright.execution.rig.Outcome;
import org.placewright.execution.rig.Rig;
import org.placewright.execution.rig.RigException;
import org.placewright.execution.rig.Route;
import org.placewright.motion.Plan;
import org.placewright.support.BadInputException;

/** A simulated rig that takes its time: real time, or a multiple of it. */
public final class PacedRig implements Rig {
  /** After a longer stall than this, the rig does not race to catch up. */
  private static final long MOST_LAG_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  private final SimulatedRig simulated;
  private final double timeScale;
  private final LongSupplier nanoClock;
  private long origin;
  private volatile double now;
  private volatile @Nullable Thread sleeper;

  /** {@code timeScale} machine seconds pass in one real second. */
  public PacedRig(Plan plan, Scenario scenario, long seed, double timeScale) {
    this(new SimulatedRig(plan, scenario, seed), timeScale, System::nanoTime);
  }

  PacedRig(SimulatedRig simulated, double timeScale, LongSupplier nanoClock) {
    if (!(timeScale > 0 && Double.isFinite(timeScale))) {
      throw new BadInputException(
          "The time scale must be a number above 0, such as 1 for real time.");
    }
    this.simulated = simulated;
    this.timeScale = timeScale;
    this.nanoClock = nanoClock;
    origin = nanoClock.getAsLong();
  }

  @Override
  public double now() {
    return now;
  }

  @Override
  public void start() {
    simulated.start();
    pace();
  }

  @Override
  public void loadBoard() {
    simulated.loadBoard();
    pace();
  }

  @Override
  public void alignBoard() {
    simulated.alignBoard();
    pace();
  }

  @Override
  public void expect(Route route) {
    simulated.expect(route);
  }

  @Override
  public Outcome perform(Command command, double carrySpeed) {
    Outcome outcome = simulated.perform(command, carrySpeed);
    pace();
    return outcome;
  }

  @Override
  public void setSpeed(double share) {
    simulated.setSpeed(share);
  }

  @Override
  public void idle() {
    simulated.advanceTo((nanoClock.getAsLong() - origin) / 1e9 * timeScale);
    now = simulated.now();
  }

  @Override
  public void abort() {
    simulated.abort();
    LockSupport.unpark(sleeper);
  }

  @Override
  public void clear() {
    simulated.clear();
    idle();
  }

  /** Sleeps until the real clock has caught up with the virtual one. */
  private void pace() {
    origin += Math.max(0, -nanosAhead() - MOST_LAG_NANOS);
    sleeper = Thread.currentThread();
    for (long nanos = nanosAhead(); nanos > 0; nanos = nanosAhead()) {
      simulated.refuseIfAborted();
      if (Thread.currentThread().isInterrupted()) {
        throw new RigException("The job was interrupted.", "Clear and start again.");
      }
      LockSupport.parkNanos(nanos);
    }
    now = simulated.now();
  }

  private long nanosAhead() {
    return (long) (simulated.now() / timeScale * 1e9) - (nanoClock.getAsLong() - origin);
  }
}
