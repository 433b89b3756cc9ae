package org.placewright.formats.profile;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.placewright.board.Point;
import org.placewright.formats.rig.RigProfiles;
import org.placewright.formats.yaml.Fields;
import org.placewright.formats.yaml.Node;
import org.placewright.formats.yaml.Trees;
import org.placewright.machine.Axis;
import org.placewright.machine.Body;
import org.placewright.machine.Gantry;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.machine.Metric;
import org.placewright.machine.PartLimits;
import org.placewright.machine.Station;
import org.placewright.machine.Table;
import org.placewright.support.FileNames;

/** Reads a profile's top level, gantry, head, table and stations. */
final class ProfileReader {
  private static final int MOST_SPINDLES = 64;
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;
  private static final String[] KEYS =
      ("name description metric gantry head banks trays table camera changer discard"
              + " feeders-per-part feeders nozzles part-limits rig")
          .split(" ", -1);

  private ProfileReader() {}

  static Machine read(Node node) {
    Fields profile = node.document(KEYS);
    String name =
        profile.find("name").map(Node::name).orElseGet(() -> FileNames.stem(node.source()));
    Machine frame =
        Machine.builder(name, gantry(profile.get("gantry")), head(profile.get("head"))).build();
    SourceReader sources = new SourceReader(frame);
    Machine machine =
        frame.toBuilder()
            .description(profile.text("description", "").strip())
            .metric(profile.find("metric").map(n -> n.choice(Metric.class)).orElse(frame.metric()))
            .banks(profile.list("banks").stream().map(sources::bank).toList())
            .trays(profile.list("trays").stream().map(sources::tray).toList())
            .table(table(profile.get("table")))
            .camera(station(profile, "camera", frame))
            .changer(station(profile, "changer", frame))
            .discard(station(profile, "discard", frame))
            .feedersPerPart(profile.integer("feeders-per-part", 1, 1000, 1))
            .nozzleStock(profile.find("nozzles").map(n -> nozzles(n, frame)).orElse(Map.of()))
            .partLimits(
                profile.find("part-limits").map(ProfileReader::limits).orElse(PartLimits.NONE))
            .rig(profile.find("rig").map(Trees::plain).orElse(Map.of()))
            .build();
    if (machine.banks().isEmpty() && machine.trays().isEmpty()) {
      throw profile.error("there is nowhere to pick from. Add 'banks' or 'trays'.");
    }
    profile.find("rig").filter(rig -> !rig.isEmpty()).ifPresent(r -> RigProfiles.read(r, machine));
    return FeederList.addTo(machine, profile.list("feeders"));
  }

  private static Gantry gantry(Node node) {
    Fields gantry = node.fields("x", "y", "home", "start-delay");
    Body body = new Body(axis(gantry.get("x")), axis(gantry.get("y")));
    Point home = gantry.get("home").point();
    if (!body.allows(home)) {
      throw gantry
          .get("home")
          .error("lies outside the gantry's travel. Move it, or widen the axes' min and max.");
    }
    return new Gantry(body, home, gantry.nonNegative("start-delay", 0));
  }

  private static Axis axis(Node node) {
    Fields fields = node.fields("speed", "accel", "min", "max");
    Axis axis =
        new Axis(
            fields.get("speed").positive(),
            fields.positive("accel", UNLIMITED),
            fields.number("min", -UNLIMITED),
            fields.number("max", UNLIMITED));
    if (axis.min() > axis.max()) {
      throw node.error("min is above max. Swap them.");
    }
    return axis;
  }

  /** An axis of a bank or the table, which may lack it. */
  static Axis carrierAxis(Fields carrier, String key) {
    Axis axis = carrier.find(key).map(ProfileReader::axis).orElse(Axis.FIXED);
    if (!axis.allows(0)) {
      throw carrier
          .get(key)
          .error("min and max are offsets from the starting position. Make them include 0.");
    }
    return axis;
  }

  private static Head head(Node node) {
    Fields head =
        node.fields(
            "kind",
            "spindles",
            "offsets",
            "index-time",
            "gang-pick",
            "pick-time",
            "place-time",
            "rotation",
            "clearance");
    Head.Kind kind = head.get("kind").choice(Head.Kind.class);
    boolean revolver = kind == Head.Kind.REVOLVER;
    int spindles = head.get("spindles").integer(1, MOST_SPINDLES);
    List<Point> centred = Collections.nCopies(spindles, Point.ZERO);
    List<Point> offsets =
        head.has("offsets") || (!revolver && spindles > 1) ? offsets(head, spindles) : centred;
    if (revolver && !offsets.equals(centred)) {
      throw head.get("offsets").error("a revolver works at the gantry's position. Remove this.");
    }
    if (revolver && head.bool("gang-pick", false)) {
      throw head.get("gang-pick").error("a revolver picks one part at a time. Remove this.");
    }
    if (!revolver && head.nonNegative("index-time", 0) > 0) {
      throw head.get("index-time").error("only a revolver indexes. Remove this, or change 'kind'.");
    }
    return new Head(
        kind,
        offsets,
        revolver ? head.get("index-time").nonNegative() : 0,
        head.bool("gang-pick", false),
        head.get("pick-time").nonNegative(),
        head.get("place-time").nonNegative(),
        head.find("rotation").map(ProfileReader::rotation),
        head.nonNegative("clearance", 0));
  }

  private static List<Point> offsets(Fields head, int spindles) {
    Node node = head.get("offsets");
    List<Point> offsets = node.list().stream().map(Node::point).toList();
    if (offsets.size() != spindles) {
      throw node.error(
          "lists " + offsets.size() + " for " + spindles + " spindles. Give one [x, y] for each.");
    }
    return offsets;
  }

  private static Axis rotation(Node node) {
    Fields rotation = node.fields("speed", "accel");
    return new Axis(
        rotation.get("speed").positive(),
        rotation.positive("accel", UNLIMITED),
        -UNLIMITED,
        UNLIMITED);
  }

  private static Table table(Node node) {
    Fields table = node.fields("origin", "x", "y");
    return new Table(
        table.get("origin").point(), new Body(carrierAxis(table, "x"), carrierAxis(table, "y")));
  }

  private static Optional<Station> station(Fields profile, String key, Machine frame) {
    if (!profile.has(key)) {
      return Optional.empty();
    }
    Fields station = profile.get(key).fields("at", "time");
    Point at = station.get("at").point();
    if (!frame.someSpindleReaches(at, Body.FIXED)) {
      throw station.get("at").error(Reach.complaint(frame, "it", at) + " Correct the position.");
    }
    return Optional.of(new Station(at, station.get("time").nonNegative()));
  }

  /** A map gives the stock of each nozzle; a list of names means enough of each. */
  private static Map<String, Integer> nozzles(Node node, Machine frame) {
    Map<String, Integer> stock = new LinkedHashMap<>();
    if (node.isList()) {
      node.list().forEach(name -> stock.put(name.name(), frame.head().spindles()));
    } else {
      node.entries().forEach((name, count) -> stock.put(name, count.integer(0, 1000)));
    }
    return stock;
  }

  private static PartLimits limits(Node node) {
    Fields limits = node.fields("height", "length");
    return new PartLimits(
        limits.positive("height", UNLIMITED), limits.positive("length", UNLIMITED));
  }
}
