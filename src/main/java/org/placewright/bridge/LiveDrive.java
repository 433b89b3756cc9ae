package org.placewright.bridge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.placewright.bridge.link.RigClock;
import org.placewright.bridge.moves.Drive;
import org.placewright.bridge.moves.MotorMove;
import org.placewright.bridge.protocol.Firmware;
import org.placewright.bridge.protocol.FirmwareInfo;
import org.placewright.bridge.protocol.PhotonBus;
import org.placewright.bridge.settings.Feeding;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.bridge.settings.Sensor;
import org.placewright.bridge.settings.Spindle;
import org.placewright.execution.rig.RigException;
import org.placewright.machine.Feeder;

/** Carries moves out on a controller. It knows how long they take, and time-outs follow that. */
public final class LiveDrive implements Drive {
  /** Answers have no checksum, so a strange one is asked for again before it is believed. */
  private static final int ASKINGS = 6;

  /** Positions are reported with two decimals. */
  private static final double ROUNDING = 0.011;

  private final RigSettings settings;
  private final Firmware firmware;
  private final FirmwareInfo info;
  private final RigClock clock;
  private final PhotonBus photon;
  private final Map<Feeder, Feed> feeds = new HashMap<>();
  private double motionEnds;
  private boolean moving;
  private double arrival;

  private record Feed(double began, double seconds) {}

  LiveDrive(RigSettings settings, Firmware firmware, FirmwareInfo info, RigClock clock) {
    this.settings = settings;
    this.firmware = firmware;
    this.info = info;
    this.clock = clock;
    this.photon = new PhotonBus(firmware);
  }

  @Override
  public void move(MotorMove move) {
    for (String line : move.lines(settings.dialect())) {
      firmware.send(line, 0);
    }
    double start = Math.max(motionEnds, clock.now() + settings.dialect().startDelay());
    motionEnds = start + move.seconds();
    moving = true;
    if (move.targets().containsKey('X') || move.targets().containsKey('Y')) {
      arrival = motionEnds;
    }
  }

  /** When the gantry's last move should have ended, on the rig's clock. */
  double arrival() {
    return Math.min(arrival, clock.now());
  }

  @Override
  public void verify(Map<Character, Double> position) {
    String difference = "it does not say where it is";
    for (int i = 0; i < ASKINGS; i++) {
      Map<Character, Double> reported = firmware.position(motionLeft());
      if (reported.keySet().containsAll(position.keySet())) {
        difference = difference(position, reported);
      }
      if (difference.isEmpty()) {
        return;
      }
    }
    throw new RigException(
        "The controller is not where it was sent: " + difference + ".",
        "Compare its limits with the profile's by 'placewright rig check', and check the cable;"
            + " then resume the job.");
  }

  private String difference(Map<Character, Double> wanted, Map<Character, Double> reported) {
    for (Map.Entry<Character, Double> axis : wanted.entrySet()) {
      double actual = reported.getOrDefault(axis.getKey(), 0.0);
      double steps = info.stepsPerUnit().getOrDefault(axis.getKey(), 0.0);
      if (Math.abs(actual - axis.getValue()) > ROUNDING + (steps > 0 ? 1 / steps : 0)) {
        return String.format(
            Locale.ROOT, "%s is at %.2f, not %.2f", axis.getKey(), actual, axis.getValue());
      }
    }
    return "";
  }

  /** Where the controller says that the profile's axes are, once it has said so twice. */
  Map<Character, Double> position() {
    Set<Map<Character, Double>> answers = new HashSet<>();
    for (int i = 0; i < ASKINGS; i++) {
      Map<Character, Double> reported = new HashMap<>(firmware.position(motionLeft()));
      reported.keySet().retainAll(settings.motors().keySet());
      if (reported.size() == settings.motors().size() && !answers.add(reported)) {
        return reported;
      }
    }
    throw new RigException(
        "The controller does not report a position for the axes "
            + settings.motors().keySet()
            + ".",
        "Check the axis letters in the profile's rig section against the firmware.");
  }

  @Override
  public void settle() {
    if (moving) {
      firmware.send(settings.dialect().settle(), motionLeft());
      moving = false;
      motionEnds = 0;
    }
  }

  @Override
  public void dwell(double seconds) {
    if (seconds > 0) {
      firmware.send(settings.dialect().dwellLine(seconds), motionLeft() + seconds);
    }
  }

  @Override
  public void send(List<String> lines) {
    lines.forEach(line -> firmware.send(line, motionLeft()));
  }

  /** A bare nozzle costs a part, so that reading is taken twice. */
  @Override
  public boolean holdsPart(Spindle spindle) {
    if (settings.sensor().isEmpty() || spindle.readVacuum().isEmpty()) {
      return true;
    }
    Sensor sensor = settings.sensor().get();
    return IntStream.range(0, 2).anyMatch(again -> sensor.meansHolding(readVacuum(spindle)));
  }

  /** The sensor's own number. The spindle must have one. */
  public double readVacuum(Spindle spindle) {
    for (int i = 0; i < ASKINGS; i++) {
      List<String> replies = new ArrayList<>();
      spindle.readVacuum().forEach(line -> replies.addAll(firmware.send(line, motionLeft())));
      OptionalDouble reading = settings.sensor().orElseThrow().reading(replies);
      if (reading.isPresent()) {
        return reading.getAsDouble();
      }
    }
    throw new RigException(
        "The vacuum sensor gives no reading.",
        "Check its cable, and read-vacuum and sensor.reply in the profile's rig section.");
  }

  /** Makes sure that a tape feeder is there, where that can be known. */
  public void prepare(Feeder feeder) {
    Feeding feeding = settings.feeding();
    if (feeding.kind() == Feeding.Kind.PHOTON && !photon.initialise(feeding.address(feeder))) {
      throw new RigException(
          String.format(
              Locale.ROOT,
              "No feeder answers at %s slot %d (address %d).",
              feeder.bank(),
              feeder.slot(),
              feeding.address(feeder)),
          "Seat the feeder in that slot, or correct rig.feeders.first-address.");
    }
  }

  @Override
  public void advance(Feeder feeder, double seconds) {
    Feeding feeding = settings.feeding();
    feeds.put(feeder, new Feed(clock.now(), seconds));
    if (feeding.kind() == Feeding.Kind.PHOTON) {
      photon.feed(feeding.address(feeder), feeding.pitch(feeder));
    } else {
      feeding.advanceLines(feeder).forEach(line -> firmware.send(line, seconds));
    }
  }

  @Override
  public boolean awaitFeeder(Feeder feeder) {
    Feed feed = feeds.remove(feeder);
    if (feed == null) {
      return true;
    }
    if (settings.feeding().kind() == Feeding.Kind.PHOTON) {
      return photon.awaitFeed(settings.feeding().address(feeder), feed.seconds());
    }
    waitUntil(feed.began() + feed.seconds());
    return true;
  }

  /** Waits on the host's clock, while the controller may be moving or locked. */
  void waitUntil(double time) {
    while (clock.now() < time) {
      clock.nap(time - clock.now());
      firmware.watch();
    }
  }

  private double motionLeft() {
    return Math.max(0, motionEnds - clock.now());
  }
}
