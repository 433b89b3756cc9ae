package org.placewright.bridge.moves;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.placewright.bridge.protocol.PhotonBus;
import org.placewright.bridge.settings.Feeding;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.machine.Feeder;

/** A drive that only adds up the time that the firmware would take. */
public final class Stopwatch implements Drive {
  private final RigSettings settings;
  private final Map<Feeder, Double> fedAt = new HashMap<>();
  private double now;
  private double motionEnds;

  public Stopwatch(RigSettings settings) {
    this.settings = settings;
  }

  /** The host's time: queued moves count once they have been waited for. */
  public double seconds() {
    return now;
  }

  /** How long after the end of all motion a feeder will be ready; 0 if it is by then. */
  public double feederLateBy(Feeder feeder) {
    return Math.max(0, fedAt.getOrDefault(feeder, 0.0) - Math.max(now, motionEnds));
  }

  @Override
  public void move(MotorMove move) {
    double start = motionEnds > now ? motionEnds : now + settings.dialect().startDelay();
    motionEnds = start + move.seconds();
  }

  @Override
  public void settle() {
    now = Math.max(now, motionEnds);
  }

  @Override
  public void dwell(double seconds) {
    settle();
    now += settings.dialect().dwellTime(seconds);
  }

  @Override
  public void send(List<String> lines) {}

  @Override
  public void advance(Feeder feeder, double seconds) {
    fedAt.put(feeder, now + seconds);
  }

  @Override
  public boolean awaitFeeder(Feeder feeder) {
    double wait = Math.max(0, fedAt.getOrDefault(feeder, 0.0) - now);
    boolean polled = settings.feeding().kind() == Feeding.Kind.PHOTON;
    now += polled ? Math.ceil(wait / PhotonBus.REPLY_TIME) * PhotonBus.REPLY_TIME : wait;
    return true;
  }
}
