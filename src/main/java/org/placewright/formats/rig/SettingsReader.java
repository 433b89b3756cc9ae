package org.placewright.formats.rig;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.placewright.board.Point;
import org.placewright.bridge.settings.Dialect;
import org.placewright.bridge.settings.ExtraAxes;
import org.placewright.bridge.settings.Heights;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.bridge.settings.Sensor;
import org.placewright.bridge.settings.Spindle;
import org.placewright.formats.yaml.Fields;
import org.placewright.formats.yaml.Node;
import org.placewright.machine.Axis;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;

/** Reads a profile's {@code rig} section and checks it against the rest of the profile. */
final class SettingsReader {
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  /** A little over half a turn each way, so that a board's own angle needs no turn back. */
  private static final double ROTATION_LIMIT = 200;

  private final Section rig;
  private final Machine machine;
  private final Dialect dialect;
  private final Templates templates;
  private final MotorList motors;

  SettingsReader(Section rig, Machine machine) {
    this.rig = rig;
    this.machine = machine;
    dialect = dialect(rig);
    templates = new Templates(dialect.lineLength());
    motors = new MotorList(rig, dialect, machine.gantry().body());
  }

  RigSettings read() {
    checkBin();
    Section commands = rig.section("commands", "connect", "home", "finish");
    Section dwell = rig.section("dwell", "pick", "place", "stroke");
    Heights heights = heights();
    List<Spindle> spindles = spindles(heights);
    ExtraAxes axes = extraAxes();
    List<String> home = templates.lines(commands.find("home"));
    if (home.isEmpty()) {
      throw rig.error("nothing may move before homing. Give commands.home its lines.");
    }
    return new RigSettings(
        dialect,
        rig.get("baud").integer(300, 4_000_000),
        new RigSettings.Commands(
            templates.stillLines(commands.find("connect")),
            home,
            templates.stillLines(commands.find("finish"))),
        motors.motors(),
        heights,
        new RigSettings.Dwell(
            dwell.get("pick").number(0, 60),
            dwell.get("place").number(0, 60),
            dwell.get("stroke").number(0, 60)),
        spindles,
        sensor(),
        FeedingReader.read(rig, machine, dialect),
        axes);
  }

  private static Dialect dialect(Section rig) {
    String keys =
        "protocol settle dwell dwell-step acceleration feed-axes start-delay line-length"
            + " line-time reply-time give-up-time homing-time";
    Section dialect = rig.section("dialect", keys.split(" ", -1));
    Templates templates = new Templates(dialect.get("line-length").integer(20, 1000));
    if (templates.line(dialect.get("settle")).isEmpty()) {
      throw dialect.get("settle").error("is empty. Give the line that waits for motion to end.");
    }
    return new Dialect(
        dialect.get("protocol").choice(Dialect.Protocol.class),
        templates.line(dialect.get("settle")),
        templates.line(dialect.get("dwell"), "ms", "seconds"),
        dialect.get("dwell-step").positive(),
        dialect.find("acceleration").map(node -> templates.line(node, "accel")).orElse(""),
        dialect.get("feed-axes").list().stream().map(Node::name).toList(),
        dialect.get("start-delay").number(0, 10),
        dialect.get("line-time").number(0, 1),
        templates.lineLength(),
        dialect.get("reply-time").number(0.01, 60),
        dialect.get("give-up-time").number(0.01, 600),
        dialect.get("homing-time").number(0.01, 600));
  }

  private void checkBin() {
    Point bin =
        machine
            .discard()
            .orElseThrow(() -> rig.error("a rig needs a bin. Add 'discard' to the profile."))
            .at();
    for (int spindle = 1; spindle <= machine.head().spindles(); spindle++) {
      if (!machine.reaches(spindle, bin, Body.FIXED)) {
        throw rig.error("spindle " + spindle + " cannot reach the bin. Move 'discard'.");
      }
    }
  }

  private Heights heights() {
    Section given =
        rig.section("heights", "travel", "safe", "obstacles", "board", "feeder", "tray", "discard");
    double travel = given.get("travel").number();
    double board = given.get("board").number();
    double feeder = given.get("feeder").number();
    Heights heights =
        new Heights(
            travel,
            given.number("safe", travel),
            given.number("obstacles", Math.max(board, feeder)),
            board,
            feeder,
            given.number("tray", board),
            given.number("discard", travel));
    double highest =
        Math.max(Math.max(board, feeder), Math.max(heights.obstacles(), heights.tray()));
    if (heights.safe() > travel || highest >= heights.safe()) {
      throw given
          .get("travel")
          .error("heights must rise from the surfaces and obstacles to safe, and on to travel.");
    }
    return heights;
  }

  private List<Spindle> spindles(Heights heights) {
    List<Node> nodes = rig.get("spindles").list();
    if (nodes.size() != machine.head().spindles()) {
      throw rig.error(
          "'spindles' lists "
              + nodes.size()
              + " and the head has "
              + machine.head().spindles()
              + ". Give one entry for each.");
    }
    List<Spindle> spindles = nodes.stream().map(this::spindle).toList();
    Map<Character, Spindle> lifts = new HashMap<>();
    for (int i = 0; i < spindles.size(); i++) {
      Spindle spindle = spindles.get(i);
      if (spindle.z().isPresent()) {
        checkLift(nodes.get(i), spindle, lifts.put(spindle.z().get(), spindle), heights.travel());
      }
    }
    return spindles;
  }

  private void checkLift(Node node, Spindle spindle, @Nullable Spindle partner, double travel) {
    if (!zAxis().allows(spindle.convert(travel))) {
      throw node.error("cannot reach heights.travel between z.min and z.max. Correct them.");
    }
    if (partner == null) {
      return;
    }
    if (Math.abs(partner.convert(travel) - spindle.convert(travel)) > 1e-6) {
      throw node.error("a seesaw travels level. Make heights.travel half of 'mirror'.");
    }
    boolean together = partner.mirror().equals(spindle.mirror());
    if (together && machine.head().kind() == Head.Kind.INLINE) {
      throw node.error("would go down with another spindle. Give it its own z, or a 'mirror'.");
    }
  }

  private Spindle spindle(Node node) {
    Fields fields =
        node.fields(
            "z", "mirror", "rotation", "down", "up", "vacuum-on", "vacuum-off", "read-vacuum");
    Spindle spindle =
        new Spindle(
            fields.find("z").map(z -> motors.claim(z, "rig.z", zAxis())),
            fields.has("mirror")
                ? OptionalDouble.of(fields.get("mirror").number())
                : OptionalDouble.empty(),
            fields.find("rotation").map(r -> motors.claim(r, "head.rotation", rotationAxis(r))),
            templates.stillLines(fields.find("down")),
            templates.stillLines(fields.find("up")),
            templates.stillLines(fields.find("vacuum-on")),
            templates.stillLines(fields.find("vacuum-off")),
            templates.stillLines(fields.find("read-vacuum")));
    if (spindle.z().isEmpty() && (spindle.down().isEmpty() || spindle.up().isEmpty())) {
      throw node.error("nothing lowers it. Give it a 'z' axis, or lines for 'down' and 'up'.");
    }
    if (spindle.vacuumOn().isEmpty() || spindle.vacuumOff().isEmpty()) {
      throw node.error("cannot hold a part. Give it lines for 'vacuum-on' and 'vacuum-off'.");
    }
    return spindle;
  }

  private Axis zAxis() {
    Section z = rig.section("z", "speed", "accel", "min", "max");
    return new Axis(
        z.get("speed").positive(),
        z.get("accel").positive(),
        z.get("min").number(),
        z.get("max").number());
  }

  private Axis rotationAxis(Node node) {
    Axis axis =
        machine
            .head()
            .rotation()
            .orElseThrow(() -> node.error("has no speed. Add 'rotation' to the profile's head."));
    return new Axis(axis.speed(), axis.accel(), -ROTATION_LIMIT, ROTATION_LIMIT);
  }

  private ExtraAxes extraAxes() {
    Section axes =
        rig.section("axes", "banks", "table-x", "table-y", "index", "index-speed", "index-accel");
    Map<String, Character> banks = new HashMap<>();
    for (Bank bank : machine.banks()) {
      if (bank.body().moves()) {
        Node node = axes.entries("banks").get(bank.name());
        if (node == null) {
          throw rig.error("the bank " + bank.name() + " moves. Name its axis in axes.banks.");
        }
        banks.put(bank.name(), motors.claim(node, "the bank " + bank.name(), bank.body().x()));
      }
    }
    Axis index =
        machine.head().kind() != Head.Kind.REVOLVER
            ? Axis.FIXED
            : new Axis(
                axes.get("index-speed").positive(),
                axes.get("index-accel").positive(),
                -ENDLESS,
                ENDLESS);
    Body table = machine.table().body();
    return new ExtraAxes(
        banks,
        claim(axes, "table-x", "table.x", table.x()),
        claim(axes, "table-y", "table.y", table.y()),
        claim(axes, "index", "the revolver", index));
  }

  private Optional<Character> claim(Section axes, String key, String job, Axis axis) {
    return axis.moves() ? Optional.of(motors.claim(axes.get(key), job, axis)) : Optional.empty();
  }

  /** An empty {@code holding} switches off the sensing that a base has. */
  private Optional<Sensor> sensor() {
    Section sensor = rig.section("sensor", "reply", "holding");
    List<Node> range = sensor.find("holding").map(Node::list).orElse(List.of());
    if (range.isEmpty()) {
      return Optional.empty();
    }
    if (range.size() != 2 || range.get(0).number() > range.get(1).number()) {
      throw sensor.get("holding").error("give the least and the greatest reading: [200, 232].");
    }
    Node reply = sensor.get("reply");
    try {
      Pattern pattern = Pattern.compile(reply.name());
      if (pattern.matcher("").groupCount() == 0) {
        throw reply.error("has no group. Put the number's part in parentheses.");
      }
      return Optional.of(new Sensor(pattern, range.get(0).number(), range.get(1).number()));
    } catch (PatternSyntaxException wrong) {
      throw reply.error("is not a regular expression: " + wrong.getDescription() + ".");
    }
  }
}
