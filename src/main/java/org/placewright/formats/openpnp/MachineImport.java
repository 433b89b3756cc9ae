package org.placewright.formats.openpnp;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.placewright.board.Point;
import org.placewright.formats.profile.MachineProfiles;
import org.placewright.formats.text.TextFile;
import org.placewright.formats.yaml.Documents;
import org.placewright.machine.Axis;
import org.placewright.machine.Body;
import org.placewright.machine.Gantry;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.machine.Metric;
import org.placewright.machine.Station;
import org.placewright.support.Decimals;

/** Makes a machine profile from OpenPnP's machine.xml. */
public final class MachineImport {
  private static final double STROKE = 10;
  private static final double STROKE_SECONDS = 0.15;
  private static final double VISION_SECONDS = 0.25;
  private static final double AUTOMATIC_CHANGE_SECONDS = 5;
  private static final double MANUAL_CHANGE_SECONDS = 20;

  /**
   * A profile's text, which has been read back.
   *
   * @param gaps what could not be carried over, or was assumed
   */
  public record Result(String profile, Machine machine, List<String> gaps) {}

  private final Element xml;
  private final Element head;
  private final List<Element> nozzles;
  private final Gaps gaps = new Gaps();
  private final Axes axes;

  private MachineImport(Element xml) {
    this.xml = xml;
    this.head = xml.get("heads").get("head");
    this.nozzles = head.all("nozzles", "nozzle");
    this.axes = new Axes(xml, gaps);
    if (nozzles.isEmpty()) {
      throw head.error("has no nozzle");
    }
  }

  /** Also reads parts.xml, if it lies beside the file. */
  public static Result read(Path file, String name) {
    Element xml = XmlReader.read(TextFile.read(file), "openpnp-machine").get("machine");
    MachineImport reader = new MachineImport(xml);
    Machine machine = reader.machine(name, Catalogue.beside(file));
    String profile = MachineProfiles.yaml(reader.gaps.comment(), machine);
    String source = "the profile made from " + file;
    return new Result(
        profile, MachineProfiles.read(Documents.parse(source, profile)), reader.gaps.all());
  }

  private Machine machine(String name, Catalogue catalogue) {
    if (xml.all("heads", "head").size() > 1) {
      gaps.add("Only the first head is carried over.");
    }
    Machine frame =
        Machine.builder(name, gantry(), head())
            .description("Imported from OpenPnP")
            .metric(Metric.COORDINATED)
            .build();
    gaps.add(
        "The board's place is not in machine.xml. table.origin is [0, 0], which suits OpenPnP"
            + " jobs; for other board files, set it to the board's corner.");
    FeederImport feeders = new FeederImport(xml, frame, catalogue, gaps);
    Machine machine =
        feeders
            .addTo(frame.toBuilder())
            .camera(camera(frame))
            .changer(changer(frame))
            .discard(discard(frame))
            .nozzleStock(tips())
            .build();
    return new RigImport(xml, axes, feeders, gaps).addTo(machine);
  }

  private Gantry gantry() {
    Body body = new Body(axes.gantry("X"), axes.gantry("Y"));
    Point park = head.find("park-location").map(Element::point).orElse(Point.ZERO);
    Point home = new Point(body.x().clamp(park.x()), body.y().clamp(park.y()));
    if (!home.equals(park)) {
      gaps.add("The park location lies beyond the soft limits; home is the nearest point within.");
    }
    return new Gantry(body, home, 0);
  }

  private Head head() {
    double strokes =
        2
            * axes.behind(nozzles.get(0).attribute("axis-Z-id"))
                .flatMap(axes::rates)
                .map(z -> z.time(STROKE))
                .orElse(STROKE_SECONDS);
    gaps.add(
        "pick-time and place-time are the dwell times plus an assumed stroke of 10 mm each way."
            + " Time a few placements before you quote from them.");
    Optional<Axis> rotation =
        nozzles.stream()
            .flatMap(nozzle -> axes.behind(nozzle.attribute("axis-rotation-id")).stream())
            .flatMap(axis -> axes.rates(axis).stream())
            .min(Comparator.comparingDouble(axis -> axis.time(90)));
    return new Head(
        Head.Kind.INLINE,
        nozzles.stream().map(nozzle -> nozzle.get("head-offsets").point()).toList(),
        0,
        false,
        Decimals.round(strokes + dwell(xml, "pick"), 3),
        Decimals.round(strokes + dwell(xml, "place"), 3),
        rotation,
        0);
  }

  /** Seconds: OpenPnP adds a tip's dwell to its nozzle's. The slowest of each counts here. */
  static double dwell(Element machine, String action) {
    String key = action + "-dwell-milliseconds";
    double milliseconds = 0;
    for (List<Element> group :
        List.of(
            machine.all("heads", "head", "nozzles", "nozzle"),
            machine.all("nozzle-tips", "nozzle-tip"))) {
      milliseconds += group.stream().mapToDouble(one -> one.number(key, 0)).reduce(0, Math::max);
    }
    return milliseconds / 1000;
  }

  private Optional<Station> camera(Machine frame) {
    if (xml.all("part-alignments", "*").stream().noneMatch(one -> one.flag("enabled", true))) {
      return Optional.empty();
    }
    for (Element camera : xml.all("cameras", "camera")) {
      if (camera.attribute("looking").equals("Up")) {
        Element at = camera.find("head-offsets").orElseGet(() -> camera.get("location"));
        double settle = Math.max(0, camera.number("settle-time-ms", 0)) / 1000;
        return station(frame, "bottom camera", at.point(), settle + VISION_SECONDS);
      }
    }
    return Optional.empty();
  }

  private Optional<Station> changer(Machine frame) {
    boolean automatic = nozzles.stream().anyMatch(nozzle -> nozzle.flag("changer-enabled", false));
    List<Element> places =
        automatic
            ? xml.all("nozzle-tips", "nozzle-tip", "changer-start-location")
            : head.all("nozzles", "nozzle", "manual-nozzle-tip-change-location");
    Point at =
        places.stream()
            .map(Element::point)
            .filter(point -> !point.equals(Point.ZERO))
            .findFirst()
            .orElse(frame.gantry().home().plus(frame.head().offset(1)));
    double seconds = automatic ? AUTOMATIC_CHANGE_SECONDS : MANUAL_CHANGE_SECONDS;
    gaps.add(
        automatic
            ? "The tip changer's moves are not carried over: a change is one stop of 5 s."
            : "A change of tip by hand is assumed to take 20 s.");
    return station(frame, "tip changer", at, seconds);
  }

  private Optional<Station> discard(Machine frame) {
    return xml.find("discard-location")
        .map(Element::point)
        .filter(point -> !point.equals(Point.ZERO))
        .flatMap(point -> station(frame, "discard location", point, frame.head().placeTime()));
  }

  private Optional<Station> station(Machine frame, String what, Point at, double seconds) {
    if (!frame.someSpindleReaches(at, Body.FIXED)) {
      gaps.add("The " + what + " is beyond the soft limits, and is left out.");
      return Optional.empty();
    }
    return Optional.of(new Station(at.rounded(), Decimals.round(seconds, 3)));
  }

  /** One of each tip, and the package library's three sizes for boards that name no tip. */
  private Map<String, Integer> tips() {
    Map<String, Integer> stock = new LinkedHashMap<>();
    xml.all("nozzle-tips", "nozzle-tip").forEach(tip -> stock.merge(tip.label(), 1, Integer::sum));
    List.of("small", "medium", "large").forEach(size -> stock.putIfAbsent(size, nozzles.size()));
    gaps.add(
        "Every tip is taken to fit every nozzle. The nozzles small, medium and large stand for"
            + " whichever tips you use for parts that name none.");
    return stock;
  }
}
