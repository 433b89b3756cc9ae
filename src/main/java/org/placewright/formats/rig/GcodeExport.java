package org.placewright.formats.rig;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.placewright.bridge.moves.Drive;
import org.placewright.bridge.moves.Kinematics;
import org.placewright.bridge.moves.MotorMove;
import org.placewright.bridge.moves.Rehearsal;
import org.placewright.bridge.moves.Stopwatch;
import org.placewright.bridge.protocol.PhotonBus;
import org.placewright.bridge.settings.Feeding;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.bridge.teach.Layout;
import org.placewright.bridge.teach.Taught;
import org.placewright.execution.rig.Command;
import org.placewright.machine.Axis;
import org.placewright.machine.Feeder;
import org.placewright.motion.Action;
import org.placewright.motion.Plan;
import org.placewright.support.Spelling;

/** A plan as a G-code file: what the bridge would send, less all that needs an answer. */
public final class GcodeExport implements Drive {
  private final RigSettings settings;
  private final Stopwatch stopwatch;
  private final StringBuilder text = new StringBuilder();
  private boolean moving;
  private int packets;

  private GcodeExport(RigSettings settings) {
    this.settings = settings;
    // A sender that streams the file loses no time between lines.
    stopwatch = new Stopwatch(settings, 0);
  }

  /** With the positions taught in the usual file, if there is one. */
  public static String text(Plan plan) {
    return text(plan, Optional.empty());
  }

  public static String text(Plan plan, Optional<Path> taughtFile) {
    RigSettings settings = RigProfiles.settings(plan.machine());
    Taught taught = Rigs.taught(plan.machine(), taughtFile, false);
    GcodeExport export = new GcodeExport(settings);
    export.preamble(plan, taught);
    new Rehearsal(plan, settings, Layout.of(plan, settings, taught))
        .play(export, 1, false, export::announce, export::pauseForChange);
    return export.text.toString();
  }

  private void preamble(Plan plan, Taught taught) {
    comment(plan.board().name() + " on " + plan.machine().name() + ", by Placewright");
    comment(
        taught.alignment(plan.board()).isPresent()
            ? "The board must lie where it was aligned."
            : "NOT ALIGNED: the board must lie square at the table origin of the profile.");
    comment("A file cannot sense a missed pick or be resumed. The run command can.");
    if (settings.feeding().kind() == Feeding.Kind.PHOTON) {
      comment("Photon feeders must have been initialised since power-on, as by a run.");
    }
    if (plan.steps().stream().anyMatch(step -> step.action().kind() == Action.Kind.CHANGE)) {
      comment("Nozzle changes wait at M0. Make sure that your sender or firmware stops there.");
    }
    for (int spindle = 1; spindle <= plan.setup().nozzles().size(); spindle++) {
      comment("Spindle " + spindle + " wears: " + plan.setup().nozzles().get(spindle - 1));
    }
    plan.setup().feeders().forEach(f -> comment(f.bank() + " " + f.slot() + ": " + f.part()));
    send(settings.beforeHoming());
    send(settings.commands().home());
    send(settings.afterHoming());
    // Where homing ends is not known here, so each axis goes at a speed that suits them all.
    Kinematics kinematics = new Kinematics(plan.machine(), settings);
    Collection<Axis> motors = settings.motors().values();
    double feed = 60 * motors.stream().mapToDouble(Axis::speed).min().orElseThrow();
    double accel = motors.stream().mapToDouble(Axis::accel).min().orElseThrow();
    for (Map<Character, Double> targets : List.of(kinematics.raised(), kinematics.home())) {
      if (!targets.isEmpty()) {
        move(new MotorMove(new TreeMap<>(targets), feed, accel, 0));
      }
    }
    settle();
  }

  private void announce(Command command) {
    Action action = command.action();
    String refs =
        command.parts().stream().map(p -> p.placement().ref()).collect(Collectors.joining(" "));
    comment(Spelling.of(action.kind()) + " " + refs + action.nozzle());
  }

  private void pauseForChange(Command command) {
    if (command.kind() == Action.Kind.CHANGE) {
      comment(
          "Change the nozzle of spindle " + command.action().spindle() + " by hand, and go on.");
      send(List.of("M0"));
    }
  }

  /**
   * A board's text must stay a comment for every reader. grbl obeys ! ? ~ and bytes above 127 even
   * there, and Marlin's emergency parser and some senders look for M-codes and directives.
   */
  private void comment(String remark) {
    String plain =
        remark.replaceAll("[^A-Za-z0-9 .,:+/=_-]", "_").replaceAll("(?i)M(?=(108|112|410))", "M_");
    text.append("; ").append(plain.strip(), 0, Math.min(76, plain.strip().length())).append('\n');
  }

  @Override
  public void move(MotorMove move) {
    stopwatch.move(move);
    send(move.lines(settings.dialect()));
    moving = true;
  }

  @Override
  public void settle() {
    stopwatch.settle();
    if (moving) {
      send(List.of(settings.dialect().settle()));
      moving = false;
    }
  }

  @Override
  public void dwell(double seconds) {
    if (seconds > 0) {
      stopwatch.dwell(seconds);
      send(List.of(settings.dialect().dwellLine(seconds)));
      moving = false;
    }
  }

  @Override
  public void send(List<String> lines) {
    lines.forEach(line -> text.append(line).append('\n'));
  }

  @Override
  public void advance(Feeder feeder, double seconds) {
    stopwatch.advance(feeder, seconds);
    Feeding feeding = settings.feeding();
    send(
        feeding.kind() == Feeding.Kind.PHOTON
            ? List.of(PhotonBus.feedLine(feeding.address(feeder), packets++, feeding.pitch(feeder)))
            : feeding.advanceLines(feeder));
  }

  /** A file cannot ask, so it waits for as long as the feeder should still need. */
  @Override
  public boolean awaitFeeder(Feeder feeder) {
    dwell(Math.ceil(stopwatch.feederLateBy(feeder) * 1000) / 1000);
    return true;
  }
}
