package org.placewright.bridge.virtual;

import java.util.SplittableRandom;
import org.placewright.bridge.link.Link;
import org.placewright.bridge.link.Ports;
import org.placewright.bridge.link.RigClock;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.bridge.teach.Layout;
import org.placewright.motion.Plan;

/**
 * A machine and its controller in software. It has no thread of its own: whenever the host looks,
 * it catches up with the clock. It outlives its links, as a machine outlives a pulled cable.
 */
public final class VirtualRig {
  private final RigClock clock;
  private final Workshop workshop;
  private final VirtualFirmware firmware;
  private final Cable toRig;
  private final Cable toHost;
  private double restartAt;
  private double vanishAt;
  private int plug;

  /** A machine loaded as the plan's set-up says, on which things lie as in {@code truth}. */
  public VirtualRig(
      Plan plan, RigSettings settings, Layout truth, Mishaps mishaps, RigClock clock) {
    this.clock = clock;
    SplittableRandom random = new SplittableRandom(mishaps.seed());
    toRig = new Cable(mishaps, random.split());
    toHost = new Cable(mishaps, random.split());
    workshop = new Workshop(plan, settings, truth, () -> random.nextDouble() < mishaps.mispick());
    firmware =
        switch (settings.dialect().protocol()) {
          case MARLIN -> new VirtualMarlin(settings.motors(), workshop, toHost);
          case GRBL -> new VirtualGrbl(settings.motors(), workshop, toHost);
        };
    restartAt = clock.now() + mishaps.restart();
    vanishAt = clock.now() + mishaps.vanish();
    firmware.powerUp();
  }

  /** A new link, which replaces any earlier one. A halted controller is reset. */
  public synchronized Link plugIn() {
    catchUp();
    if (plug > 0) {
      toHost.take(Double.MAX_VALUE);
    }
    if (firmware.isDead()) {
      firmware.powerUp();
    }
    return new Plug(++plug);
  }

  /** Cuts the controller's power for a moment. */
  public synchronized void restart() {
    catchUp();
    firmware.powerUp();
  }

  /** Pulls the cable. The controller finishes what it has been sent. */
  public synchronized void unplug() {
    plug++;
  }

  /** Puts in a bare board, or one with the parts that rework removes, and fills the trays. */
  public synchronized void newBoard() {
    workshop.newBoard();
  }

  public synchronized Inspection inspect() {
    catchUp();
    return workshop.inspect();
  }

  private void catchUp() {
    double now = clock.now();
    while (Math.min(toRig.nextArrival(), restartAt) <= now) {
      double time = Math.min(toRig.nextArrival(), restartAt);
      firmware.advanceTo(time);
      if (time == restartAt) {
        restartAt = Double.POSITIVE_INFINITY;
        firmware.powerUp();
      }
      toRig.take(time).chars().forEach(next -> firmware.receive((char) next));
    }
    firmware.advanceTo(now);
    if (vanishAt <= now) {
      vanishAt = Double.POSITIVE_INFINITY;
      plug++;
    }
  }

  private synchronized String exchange(int number, String bytes, boolean read) {
    catchUp();
    if (number != plug) {
      throw Link.lost(Ports.VIRTUAL);
    }
    toRig.put(bytes, clock.now());
    catchUp();
    return read ? toHost.take(clock.now()) : "";
  }

  private synchronized double nextEvent() {
    double cables = Math.min(toRig.nextArrival(), toHost.nextArrival());
    return Math.min(Math.min(firmware.nextEvent(), cables), Math.min(restartAt, vanishAt));
  }

  private final class Plug implements Link {
    private final int number;

    Plug(int number) {
      this.number = number;
    }

    @Override
    public void write(String bytes) {
      exchange(number, bytes, false);
    }

    @Override
    public String read(double seconds) {
      String bytes = exchange(number, "", true);
      if (!bytes.isEmpty() || seconds <= 0) {
        return bytes;
      }
      clock.nap(Math.min(seconds, nextEvent() - clock.now()));
      return exchange(number, "", true);
    }

    @Override
    public void close() {}
  }
}
