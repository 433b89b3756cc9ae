package org.placewright.formats.openpnp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.placewright.board.Fiducial;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Precedence;
import org.placewright.formats.plan.PlacementList;
import org.placewright.formats.text.TextFile;
import org.placewright.formats.yaml.Numerals;
import org.placewright.machine.OrderRules;
import org.placewright.motion.Plan;
import org.placewright.support.BadInputException;

/** A plan as an OpenPnP job with one flat board, side up, whose ranks keep the plan's order. */
public final class JobExport {
  /** Marks the job's board as lying at the table's origin, from which it is read back. */
  static final String BOARD_ID = "Placewright";

  /** OpenPnP starts no placement while one that ranks this much lower is unfinished. */
  private static final int RANK_STEP = 10;

  private static final String FIDUCIAL = "FIDUCIAL";
  private static final String MILLIMETRES = "Millimeters";

  private final Plan plan;
  private final Map<PartId, String> ids = new HashMap<>();

  private JobExport(Plan plan, Map<PartId, String> known) {
    this.plan = plan;
    Set<String> taken = new HashSet<>(Set.of(FIDUCIAL));
    known.values().forEach(id -> taken.add(Catalogue.key(id)));
    for (Part part : plan.board().parts()) {
      String id = known.get(part.id());
      ids.put(part.id(), id != null ? id : freeId(Catalogue.usualId(part.id()), taken));
    }
  }

  /**
   * The text of each file, by its name.
   *
   * @param partsFile OpenPnP's parts.xml, whose ids are kept for the parts that it lists
   */
  public static Map<String, String> files(Plan plan, Optional<Path> partsFile) {
    if (!plan.board().removals().isEmpty()) {
      throw new BadInputException(
          "this plan lifts parts off, which an OpenPnP job cannot. Use 'placewright run'.");
    }
    Catalogue catalogue = new Catalogue();
    partsFile.map(TextFile::read).ifPresent(catalogue::addParts);
    JobExport export = new JobExport(plan, catalogue.ids());
    String stem = plan.board().name().replaceFirst("\\.(board|panel|job)$", "");
    stem = stem.replaceAll("[^A-Za-z0-9_+-]+", "_");
    stem = stem.isEmpty() ? "board" : stem.substring(0, Math.min(stem.length(), 100));
    Map<String, String> files = new LinkedHashMap<>();
    files.put(stem + ".board.xml", export.board(stem + ".board.xml"));
    files.put(stem + ".job.xml", export.job(stem + ".board.xml"));
    files.put(stem + ".parts.xml", export.parts());
    files.put(stem + ".packages.xml", export.packages());
    return files;
  }

  /** Refuses a file that is not an earlier export, such as the board that the plan was made of. */
  public static void checkReplaceable(Path file) {
    if (Files.exists(file) && !XmlWriter.wrote(TextFile.read(file))) {
      throw new BadInputException(
          file + " exists and is not an earlier export. Name another folder with --out.");
    }
  }

  /** Two parts such as 1m and 1M must not share an id, though OpenPnP ignores case. */
  private static String freeId(String usual, Set<String> taken) {
    String id = usual;
    for (int copy = 2; id.isBlank() || !taken.add(Catalogue.key(id)); copy++) {
      id = usual + "~" + copy;
    }
    return id;
  }

  private String board(String fileName) {
    XmlWriter xml = new XmlWriter().open("openpnp-board", "version", "1.1", "name", fileName);
    xml.location("dimensions", Point.ZERO, 0).open("placements");
    for (Fiducial mark : plan.board().fiducials()) {
      placement(xml, mark.ref(), FIDUCIAL, "Fiducial", 0).location("location", mark.position(), 0);
      xml.close();
    }
    Map<String, Integer> ranks = ranks();
    for (PlacementList.Entry entry : PlacementList.of(plan)) {
      Placement one = entry.placement();
      placement(xml, one.ref(), id(one.part()), "Placement", ranks.getOrDefault(one.ref(), 0));
      xml.location("location", one.position(), one.rotation()).close();
    }
    return xml.finish();
  }

  /** One rank a trip. OpenPnP reorders within a rank, so an order rule starts a new one too. */
  private Map<String, Integer> ranks() {
    Map<String, List<Precedence>> rules =
        OrderRules.of(plan.board(), plan.machine()).stream()
            .collect(Collectors.groupingBy(Precedence::after));
    Map<String, Integer> ranks = new HashMap<>();
    Set<String> inRank = new HashSet<>();
    int rank = 0;
    int trip = 0;
    for (PlacementList.Entry entry : PlacementList.of(plan)) {
      String ref = entry.placement().ref();
      if (entry.trip() != trip
          || rules.getOrDefault(ref, List.of()).stream()
              .anyMatch(r -> inRank.contains(r.before()))) {
        rank += RANK_STEP;
        trip = entry.trip();
        inRank.clear();
      }
      inRank.add(ref);
      ranks.put(ref, rank);
    }
    return ranks;
  }

  private static XmlWriter placement(XmlWriter xml, String id, String part, String type, int rank) {
    return xml.open(
        "placement",
        "version",
        "1.4",
        "side",
        "Top",
        "id",
        id,
        "part-id",
        part,
        "type",
        type,
        "enabled",
        true,
        "rank",
        rank);
  }

  private String job(String boardFile) {
    return new XmlWriter()
        .open("openpnp-job", "version", "2.0")
        .open("root-panel", "version", "2.0")
        .location("dimensions", Point.ZERO, 0)
        .open("children")
        .open(
            "object",
            "class",
            "org.openpnp.model.BoardLocation",
            "side",
            "Top",
            "id",
            BOARD_ID,
            "file-name",
            boardFile,
            "check-fiducials",
            false,
            "locally-enabled",
            true)
        .location("location", plan.machine().table().origin(), 0)
        .finish();
  }

  private String parts() {
    XmlWriter xml = new XmlWriter().open("openpnp-parts");
    for (Part part : plan.board().parts()) {
      part(xml, id(part), part);
    }
    if (!plan.board().fiducials().isEmpty()) {
      part(xml, FIDUCIAL, new Part(new PartId(FIDUCIAL, FIDUCIAL), "", 0, 0, 0, 0, 1));
    }
    return xml.finish();
  }

  private static void part(XmlWriter xml, String id, Part part) {
    xml.empty(
        "part",
        "id",
        id,
        "name",
        part.id().value(),
        "height-units",
        MILLIMETRES,
        "height",
        part.height(),
        "package-id",
        part.id().packageName(),
        "speed",
        part.speed());
  }

  private String packages() {
    XmlWriter xml = new XmlWriter().open("openpnp-packages");
    Set<String> written = new HashSet<>();
    for (Part part : plan.board().parts()) {
      String id = part.id().packageName();
      if (written.add(Catalogue.key(id))) {
        String tape = Numerals.format(part.tapeWidth()) + " mm";
        xml.open("package", "version", "1.1", "id", id, "tape-specification", tape);
        xml.empty(
            "footprint",
            "units",
            MILLIMETRES,
            "body-width",
            part.length(),
            "body-height",
            part.width());
        xml.open("compatible-nozzle-tip-ids", "class", "java.util.ArrayList");
        xml.text("string", part.nozzle()).close().close();
      }
    }
    return xml.finish();
  }

  private String id(Part part) {
    return Objects.requireNonNull(ids.get(part.id()));
  }
}
