package org.placewright.bridge.moves;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.placewright.bridge.protocol.PhotonBus;
import org.placewright.bridge.settings.Dialect;
import org.placewright.bridge.settings.Feeding;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.bridge.settings.Spindle;
import org.placewright.machine.Feeder;

/** A drive that only adds up the time that the firmware would take. */
public final class Stopwatch implements Drive {
  private final RigSettings settings;
  private final Map<Feeder, Double> fedAt = new HashMap<>();
  private final double lineTime;
  private boolean moving;
  private double now;
  private double motionEnds;

  /** {@code lineTime} is what each exchange costs the host; motion goes on meanwhile. */
  public Stopwatch(RigSettings settings, double lineTime) {
    this.lineTime = lineTime;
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
    now += lineTime * (settings.dialect().acceleration().isEmpty() ? 1 : 2);
    moving = true;
    double start = motionEnds > now ? motionEnds : now + settings.dialect().startDelay();
    motionEnds = start + move.seconds();
  }

  @Override
  public void verify(Map<Character, Double> position) {
    if (settings.dialect().protocol() == Dialect.Protocol.GRBL) {
      // It is asked only once it has arrived.
      now = Math.max(now, motionEnds) + lineTime;
    }
    now += lineTime;
  }

  @Override
  public void settle() {
    now = Math.max(now, motionEnds) + (moving ? lineTime : 0);
    moving = false;
  }

  @Override
  public void dwell(double seconds) {
    settle();
    now += settings.dialect().dwellTime(seconds) + (seconds > 0 ? lineTime : 0);
  }

  @Override
  public void send(List<String> lines) {
    now += lineTime * lines.size();
  }

  @Override
  public boolean holdsPart(Spindle spindle) {
    send(settings.sensor().isPresent() ? spindle.readVacuum() : List.of());
    return true;
  }

  @Override
  public void advance(Feeder feeder, double seconds) {
    fedAt.put(feeder, now + seconds);
    Feeding feeding = settings.feeding();
    now += lineTime * (feeding.kind() == Feeding.Kind.PHOTON ? 1 : feeding.advance().size());
  }

  @Override
  public boolean awaitFeeder(Feeder feeder) {
    double wait = Math.max(0, fedAt.getOrDefault(feeder, 0.0) - now);
    boolean polled = settings.feeding().kind() == Feeding.Kind.PHOTON;
    now += polled ? Math.ceil(wait / PhotonBus.REPLY_TIME) * PhotonBus.REPLY_TIME : wait;
    return true;
  }
}
