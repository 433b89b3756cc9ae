package org.placewright.formats.openpnp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.placewright.board.PartId;
import org.placewright.board.Point;
import org.placewright.board.Side;
import org.placewright.formats.centroid.BottomAngle;
import org.placewright.formats.centroid.Centroids;
import org.placewright.formats.centroid.Component;
import org.placewright.formats.centroid.Dialect;
import org.placewright.formats.centroid.Mounting;
import org.placewright.formats.centroid.PartText;
import org.placewright.formats.library.PackageData;
import org.placewright.formats.openpnp.LinkedFiles.Linked;
import org.placewright.formats.text.InputFile;

/** Turns a board, or the boards of a panel or job, into one list of rows. */
final class Flattener {
  /** What OpenPnP puts between the ids of a panel, its board and a placement. */
  private static final String JOINT = "⇒";

  private static final int DEEPEST = 20;
  private static final int MOST_ITEMS = 1_000_000;
  private static final double NEWEST_VERSION = 2;

  /**
   * A board or panel where it lies in the outermost file.
   *
   * @param id the ids that lead to it, each followed by the joint
   * @param line of its entry in the outermost file; 0 for that file itself
   */
  private record Frame(Linked file, Pose pose, String id, boolean enabled, int line, int depth) {}

  private final Linked top;
  private final boolean job;
  private final LinkedFiles files;
  private final Catalogue catalogue;
  private final Map<String, Boolean> enabled = new HashMap<>();
  private final Map<String, Boolean> placed = new HashMap<>();
  private final Map<String, PackageData> partData = new HashMap<>();
  private final Set<Double> ranks = new HashSet<>();
  private final List<Component> rows = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private boolean oneBoard;
  private int items;

  Flattener(InputFile file) {
    Element root = XmlReader.read(file.text(), "openpnp-board", "openpnp-panel", "openpnp-job");
    top = new Linked(file.path(), root);
    job = root.name().equals("openpnp-job");
    files = new LinkedFiles(file);
    catalogue = file.path().map(Catalogue::beside).orElseGet(Catalogue::new);
  }

  Centroids read() {
    Element root = top.root();
    readStates(root.all("enabled-state-map", "entry"), "", enabled);
    readStates(root.all("placed-status-map", "entry"), "", placed);
    Element holder = job ? root.find("root-panel").orElse(root) : root;
    List<Element> children = children(holder);
    oneBoard = job && children.size() == 1;
    boolean exported = oneBoard && children.get(0).attribute("id").equals(JobExport.BOARD_ID);
    checkVersion(root);
    Pose start = exported ? undo(Pose.of(children.get(0).get("location"))) : Pose.IDENTITY;
    add(new Frame(top, start, "", true, 0, 0), holder);
    if (rows.isEmpty()) {
      throw root.refusal(
          "has no placements" + (job ? " facing up" : "") + ". Add them in OpenPnP.");
    }
    addNotes(exported);
    Optional<Point> size = size(holder).filter(known -> !job);
    return new Centroids(Dialect.of("OpenPnP", BottomAngle.SAME), rows, size, notes);
  }

  private static Pose undo(Pose pose) {
    return new Pose(Point.ZERO, -pose.degrees(), false)
        .then(new Pose(Point.ZERO.minus(pose.origin()), 0, false));
  }

  private void add(Frame frame, Element holder) {
    holder.all("placements", "placement").forEach(placement -> addRow(frame, placement));
    int number = 0;
    for (Element child : children(holder)) {
      count(child);
      if (frame.depth() == DEEPEST) {
        throw child.error("lies in more than " + DEEPEST + " panels, or a panel holds itself");
      }
      number++;
      String id = frame.id() + (child.label().isEmpty() ? "Brd" + number : child.label());
      Linked file = files.open(frame.file(), child);
      checkVersion(file.root());
      Pose pose = frame.pose().then(Pose.of(child.get("location")));
      if (isBottom(child)) {
        pose = pose.then(Pose.turnedOver(size(file.root()).map(Point::x).orElse(0.0)));
      }
      boolean on = child.flag("enabled", true) && child.flag("locally-enabled", true);
      on = frame.enabled() && enabled.getOrDefault(id, on);
      readStates(child.all("placed", "entry"), id + JOINT, placed);
      int line = frame.line() == 0 ? child.line() : frame.line();
      add(new Frame(file, pose, id + JOINT, on, line, frame.depth() + 1), file.root());
    }
  }

  private void addRow(Frame frame, Element placement) {
    count(placement);
    boolean facesDown = isBottom(placement) != frame.pose().flipped();
    if (job && facesDown) {
      return;
    }
    String id = frame.id() + placement.required("id");
    String partId = placement.attribute("part-id");
    Mounting mounting = mounting(frame, placement, id);
    PartId part = catalogue.part(partId);
    if (mounting == Mounting.PREPARED) {
      placement.required("part-id");
      ranks.add(placement.number("rank", 0));
    }
    Element location = placement.get("location");
    // Seen from below, a board that is turned anticlockwise appears turned clockwise.
    double turn = facesDown ? -frame.pose().degrees() : frame.pose().degrees();
    String ref = oneBoard ? id.substring(id.indexOf(JOINT) + 1) : id;
    rows.add(
        new Component(
            frame.line() == 0 ? placement.line() : frame.line(),
            ref.replace(JOINT, "/"),
            PartText.of(part.value(), part.packageName()),
            frame.pose().apply(location.point()),
            location.rotation() + turn,
            facesDown ? Side.BOTTOM : Side.TOP,
            mounting,
            partData.computeIfAbsent(partId, catalogue::data)));
  }

  private Mounting mounting(Frame frame, Element placement, String id) {
    String type = placement.oneOf("type", "Placement", "Place", "Fiducial", "Ignore");
    boolean on = !type.equals("Ignore") && placement.flag("enabled", true);
    if (!frame.enabled() || !enabled.getOrDefault(id, on) || placed.getOrDefault(id, false)) {
      return Mounting.DO_NOT_PLACE;
    }
    return type.equals("Fiducial") ? Mounting.FIDUCIAL : Mounting.PREPARED;
  }

  private void addNotes(boolean exported) {
    if (job && !exported) {
      notes.add(
          "A job's coordinates are the machine's own. If the profile's table.origin is not [0, 0],"
              + " give it as --origin.");
    }
    long done = placed.values().stream().filter(Boolean::booleanValue).count();
    if (done > 0) {
      notes.add("Left out because the job marks them as placed: " + done + ".");
    }
    if (ranks.size() > 1) {
      notes.add("The file's ranks are not read. Give rules that must hold with --order.");
    }
    if (catalogue.unknownIds().stream().anyMatch(id -> !id.isEmpty())) {
      notes.add(
          "Some part ids are in no parts.xml, and are split into package and value at the last"
              + " hyphen. Copy OpenPnP's parts.xml and packages.xml beside the file.");
    }
  }

  private void count(Element item) {
    if (++items > MOST_ITEMS) {
      throw item.refusal("is beyond the limit of " + MOST_ITEMS + " placements. Split the job.");
    }
  }

  private static List<Element> children(Element holder) {
    List<Element> children = new ArrayList<>(holder.all("children", "*"));
    children.addAll(holder.all("board-locations", "board-location"));
    return children;
  }

  private static void readStates(
      List<Element> entries, String prefix, Map<String, Boolean> states) {
    for (Element entry : entries) {
      states.put(prefix + entry.get("string").text(), entry.get("boolean").text().equals("true"));
    }
  }

  private static Optional<Point> size(Element holder) {
    return holder.find("dimensions").map(Element::point).filter(size -> size.x() > 0);
  }

  private static boolean isBottom(Element element) {
    return element.oneOf("side", "Top", "Bottom").equals("Bottom");
  }

  private static void checkVersion(Element root) {
    if (root.number("version", 1) >= NEWEST_VERSION + 1) {
      throw root.refusal("has a newer version than this release reads. Update Placewright.");
    }
  }
}
