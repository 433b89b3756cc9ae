package org.placewright.bridge;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.placewright.board.Board;
import org.placewright.bridge.link.Link;
import org.placewright.bridge.link.RigClock;
import org.placewright.bridge.link.SerialLink;
import org.placewright.bridge.moves.Kinematics;
import org.placewright.bridge.moves.Motors;
import org.placewright.bridge.protocol.Firmware;
import org.placewright.bridge.protocol.Wire;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.bridge.teach.Layout;
import org.placewright.bridge.teach.Taught;
import org.placewright.bridge.virtual.VirtualRig;
import org.placewright.execution.rig.RigException;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;
import org.placewright.motion.Setup;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A machine's controller: connected, then homed, until an abort or a fault undoes both. */
public final class Controller implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Controller.class);

  private final Machine machine;
  private final RigSettings profile;
  private final Supplier<Link> port;
  private final RigClock clock;
  private volatile @Nullable Connection connection;
  private volatile boolean aborted;
  private volatile boolean homing;
  private boolean faulted;
  private @Nullable ProfileComparison comparison;

  private record Connection(Link link, Firmware firmware) {}

  /** A machine that knows where it is, with its nozzles at travel height. */
  public record Homed(RigSettings settings, LiveDrive drive, Motors motors) {}

  /** {@code port} opens the link: at first, and again after each fault. */
  public Controller(Machine machine, RigSettings profile, Supplier<Link> port, RigClock clock) {
    this.machine = machine;
    this.profile = profile;
    this.port = port;
    this.clock = clock;
  }

  /** The controller on a serial port, or that of a virtual machine with nothing loaded. */
  public static Controller on(Machine machine, RigSettings settings, RigOptions options) {
    if (!options.isVirtual()) {
      Supplier<Link> port = () -> SerialLink.open(options.port(), settings.baud());
      return new Controller(machine, settings, port, RigClock.real());
    }
    RigClock clock = new RigClock(options.timeScale());
    Plan empty =
        new Plan(machine, Board.of("", List.of()), new Setup(List.of(), List.of()), List.of());
    Layout layout = Layout.of(machine, settings, Taught.NOTHING);
    VirtualRig virtual = new VirtualRig(empty, settings, layout, options.mishaps(), clock);
    return new Controller(machine, settings, virtual::plugIn, clock);
  }

  RigClock clock() {
    return clock;
  }

  /** Connects unless it is connected. Nothing moves. */
  public ProfileComparison connect() {
    checkRunning();
    if (comparison == null) {
      disconnect();
      Link link = port.get();
      Firmware firmware = Firmware.of(profile.dialect(), new Wire(link, clock));
      connection = new Connection(link, firmware);
      checkRunning();
      comparison = ProfileComparison.of(profile, firmware.connect());
    }
    return comparison;
  }

  /** The profile's settings within the firmware's limits. */
  public RigSettings settings() {
    return profile.withMotors(connect().motors());
  }

  /** Sends the profile's lines for connecting and homing, and raises the nozzles. */
  public Homed home() {
    RigSettings settings = settings();
    LiveDrive drive = new LiveDrive(settings, firmware(), connect().firmware(), clock);
    drive.send(settings.beforeHoming());
    if (settings.spindles().stream().anyMatch(spindle -> spindle.z().isEmpty())) {
      drive.waitUntil(clock.now() + settings.dwell().stroke());
    }
    homing = true;
    for (String line : settings.commands().home()) {
      firmware().send(line, settings.dialect().homingTime());
    }
    homing = false;
    drive.send(settings.afterHoming());
    Motors motors = new Motors(settings, drive, drive.position());
    motors.move(new Kinematics(machine, settings).raised(), 1);
    drive.verify(motors.position());
    drive.settle();
    return new Homed(settings, drive, motors);
  }

  /** Runs work on the machine. A fault in it stops all motion, and stands until {@link #clear}. */
  public <T> T guarded(Supplier<T> work) {
    checkRunning();
    try {
      return work.get();
    } catch (RigException fault) {
      faulted = true;
      stop();
      finishStop();
      throw fault;
    }
  }

  /** Looks out for a restart, an alarm or a lost link while nothing is being sent. */
  void watch() {
    if (comparison != null) {
      firmware().watch();
    }
  }

  /** Stops all motion at once. Any thread may call. */
  public void abort() {
    aborted = true;
    stop();
  }

  /** Whether an abort or a fault stands. */
  boolean isStopped() {
    return aborted || faulted;
  }

  /** Lifts an abort or a fault. The next use connects again. */
  void clear() {
    finishStop();
    aborted = false;
    faulted = false;
    homing = false;
  }

  @Override
  public void close() {
    finishStop();
    disconnect();
  }

  private void checkRunning() {
    if (isStopped()) {
      throw Wire.aborted();
    }
  }

  private Firmware firmware() {
    return Optional.ofNullable(connection).orElseThrow().firmware();
  }

  private void stop() {
    tryOn(firmware -> firmware.stop(homing));
  }

  private void finishStop() {
    if (isStopped() && comparison != null) {
      comparison = null;
      tryOn(Firmware::finishStop);
    }
  }

  private void tryOn(Consumer<Firmware> action) {
    Connection open = connection;
    try {
      if (open != null) {
        action.accept(open.firmware());
      }
    } catch (RigException lost) {
      LOG.info("The stop could not be sent", lost);
    }
  }

  private void disconnect() {
    Connection open = connection;
    connection = null;
    if (open != null) {
      open.link().close();
    }
  }
}
