package org.placewright.bridge.virtual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.placewright.board.Part;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.bridge.moves.Kinematics;
import org.placewright.bridge.settings.Gcode;
import org.placewright.bridge.settings.Heights;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.bridge.settings.Sensor;
import org.placewright.bridge.settings.Spindle;
import org.placewright.bridge.teach.Alignment;
import org.placewright.bridge.teach.Layout;
import org.placewright.execution.rig.Command;
import org.placewright.motion.Plan;

/**
 * The machine's body. It knows what is loaded where, but not where parts belong: what lands on the
 * board follows from motor positions and vacuum alone.
 */
final class Workshop {
  /** A nozzle gets a part from this near, sideways and in height, in millimetres. */
  private static final double GRIP = 0.3;

  private static final int LINES_REMEMBERED = 32;

  private final Plan plan;
  private final RigSettings settings;
  private final Layout layout;
  private final Kinematics kinematics;
  private final VirtualFeeders feeders;
  private final BooleanSupplier mispick;
  private final List<String> recentLines = new ArrayList<>();
  private final Set<Integer> lowered = new HashSet<>();
  private final Map<Integer, Load> loads = new HashMap<>();
  private final List<Landing> landings = new ArrayList<>();
  private final List<Landing> oldParts = new ArrayList<>();
  private final Set<String> complaints = new LinkedHashSet<>();
  private Map<Character, Double> position;
  private boolean homed;
  private int dropped;

  /** A part on a nozzle: how far off centre, and the motor's and its own angle at the pick. */
  private record Load(Part part, Point offCentre, double motorAngle, double partAngle) {}

  Workshop(Plan plan, RigSettings settings, Layout layout, BooleanSupplier mispick) {
    this.plan = plan;
    this.settings = settings;
    this.layout = layout;
    this.mispick = mispick;
    kinematics = new Kinematics(plan.machine(), settings);
    feeders = new VirtualFeeders(plan, settings.feeding());
    position = kinematics.home();
    newBoard();
  }

  VirtualFeeders feeders() {
    return feeders;
  }

  Inspection inspect() {
    return Inspection.of(
        plan.board(), layout.board(), landings, oldParts.size(), dropped, complaints);
  }

  void newBoard() {
    landings.clear();
    oldParts.clear();
    feeders.refillTrays();
    for (Placement old : plan.board().removals()) {
      oldParts.add(new Landing(old.part(), layout.board().toMachine(old.position()), 0));
    }
  }

  /** Homing lifts first, and ends in the corner; returns where that is. */
  Map<Character, Double> home() {
    if (!lowered.isEmpty()) {
      complaints.add("It was homed with a nozzle down.");
    }
    position = kinematics.home();
    position.put('X', Math.max(0, settings.motor('X').min()));
    position.put('Y', Math.max(0, settings.motor('Y').min()));
    homed = true;
    return position;
  }

  void rename(Map<Character, Double> names) {
    if (homed) {
      position = names;
    }
  }

  void losePower() {
    outputsOff();
    homed = false;
  }

  void outputsOff() {
    List.copyOf(loads.keySet()).forEach(this::letGo);
    lowered.clear();
  }

  void moveTo(Map<Character, Double> to) {
    if (!homed) {
      complaints.add("It was moved before it was homed.");
    }
    Map<Character, Double> from = position;
    boolean sideways = to.keySet().stream().anyMatch(axis -> isSideways(axis, from, to));
    boolean lowBefore = sideways && hangsLow();
    position = to;
    if (lowBefore || (sideways && hangsLow())) {
      complaints.add("It moved sideways below safe height.");
    }
  }

  private boolean isSideways(char axis, Map<Character, Double> from, Map<Character, Double> to) {
    Optional<Character> letter = Optional.of(axis);
    return Math.abs(from.getOrDefault(axis, 0.0) - to.getOrDefault(axis, 0.0)) > 1e-6
        && settings.spindles().stream()
            .noneMatch(spindle -> spindle.z().equals(letter) || spindle.rotation().equals(letter));
  }

  private boolean hangsLow() {
    Heights heights = layout.heights();
    double tallest = landings.stream().mapToDouble(part -> part.part().height()).max().orElse(0);
    double floor = Math.max(heights.obstacles(), heights.board() + tallest);
    for (int number = 1; number <= settings.spindles().size(); number++) {
      Load load = loads.get(number);
      double below = load == null ? 0 : load.part().height();
      double tip = axisHeight(number);
      if (lowered.contains(number) || tip < heights.safe() - 1e-6 || tip - below < floor) {
        return true;
      }
    }
    return false;
  }

  /** Takes a line that is not a move, and returns what a sensor answers to it. */
  Optional<String> signal(String line, double now) {
    recentLines.add(line);
    if (recentLines.size() > LINES_REMEMBERED) {
      recentLines.remove(0);
    }
    feeders.hear(this::justSent, now);
    Optional<String> answer = Optional.empty();
    for (int number = 1; number <= settings.spindles().size(); number++) {
      Spindle spindle = settings.spindle(number);
      if (justSent(spindle.down())) {
        lowered.add(number);
      } else if (justSent(spindle.up())) {
        lowered.remove(number);
      } else if (justSent(spindle.vacuumOn())) {
        suck(number, now);
      } else if (justSent(spindle.vacuumOff())) {
        letGo(number);
      } else if (justSent(spindle.readVacuum())) {
        boolean holding = loads.containsKey(number);
        answer = settings.sensor().map(sensor -> reading(sensor, holding));
      }
    }
    return answer;
  }

  private boolean justSent(List<String> lines) {
    int size = recentLines.size();
    return !lines.isEmpty()
        && lines.size() <= size
        && recentLines.subList(size - lines.size(), size).equals(lines);
  }

  /** The plain text before the pattern's group is what the firmware prints before the number. */
  private static String reading(Sensor sensor, boolean holding) {
    String label = sensor.reply().pattern().replaceAll("\\(.*|\\\\s[*+?]?|\\.\\*|[\\^\\\\]", "");
    double value = holding ? (sensor.low() + sensor.high()) / 2 : sensor.high() + 10;
    return label + Gcode.number(sensor.high() - sensor.low() >= 2 ? Math.rint(value) : value);
  }

  private void suck(int number, double now) {
    if (loads.containsKey(number)) {
      return;
    }
    for (VirtualFeeders.Pocket pocket : feeders.pockets().toList()) {
      String source = pocket.feeder().bank();
      Point tip = kinematics.tipOver(kinematics.carrierOf(source), number, position);
      Point offCentre = layout.pickPoint(source, pocket.slot()).minus(tip);
      Optional<Part> part = feeders.peek(pocket, now);
      if (part.isPresent() && touches(number, offCentre, layout.pickHeight(source, part.get()))) {
        feeders.take(pocket, now);
        if (!mispick.getAsBoolean()) {
          double angle = settings.feeding().angle(pocket.feeder());
          loads.put(number, new Load(part.get(), offCentre, motorAngle(number), angle));
        }
        return;
      }
    }
    for (Landing old : List.copyOf(oldParts)) {
      Point offCentre = old.at().minus(kinematics.tipOver(Command.TABLE, number, position));
      if (touches(number, offCentre, layout.heights().board() + old.part().height())) {
        oldParts.remove(old);
        loads.put(number, new Load(old.part(), offCentre, motorAngle(number), old.degrees()));
        return;
      }
    }
  }

  private void letGo(int number) {
    Load load = loads.remove(number);
    if (load == null) {
      return;
    }
    Point bin = plan.machine().discard().orElseThrow().at();
    if (kinematics.tipOver(Command.NO_CARRIER, number, position).distanceTo(bin) <= GRIP) {
      return;
    }
    Point tip = kinematics.tipOver(Command.TABLE, number, position);
    double top = layout.heights().board() + load.part().height();
    if (touches(number, Point.ZERO, top) && isOverBoard(tip)) {
      double turn = motorAngle(number) - load.motorAngle();
      Point at = new Alignment(tip, turn, 1, 0).toMachine(load.offCentre());
      landings.add(new Landing(load.part(), at, load.partAngle() + turn));
    } else {
      dropped++;
    }
  }

  /** The plan has no outline, so the board reaches a little beyond its outermost parts. */
  private boolean isOverBoard(Point tip) {
    return plan.board().placements().stream()
        .anyMatch(site -> layout.board().toMachine(site.position()).distanceTo(tip) < 10);
  }

  private boolean touches(int number, Point offCentre, double height) {
    boolean down =
        settings.spindle(number).z().isPresent()
            ? Math.abs(axisHeight(number) - height) <= GRIP
            : lowered.contains(number);
    boolean working =
        kinematics.indexing(number, position).entrySet().stream()
            .allMatch(
                index ->
                    Math.abs(index.getValue() - position.getOrDefault(index.getKey(), 0.0)) < 0.01);
    return down && working && offCentre.distanceTo(Point.ZERO) <= GRIP;
  }

  private double axisHeight(int number) {
    Spindle spindle = settings.spindle(number);
    return spindle.z().map(position::get).map(spindle::convert).orElse(layout.heights().travel());
  }

  private double motorAngle(int number) {
    return settings.spindle(number).rotation().map(position::get).orElse(0.0);
  }
}
