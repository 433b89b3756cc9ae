package org.placewright.formats.loader;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.placewright.formats.centroid.Component;
import org.placewright.formats.centroid.Mounting;
import org.placewright.formats.centroid.PartText;
import org.placewright.formats.library.PackageLibrary;
import org.placewright.formats.table.Marks;
import org.placewright.formats.text.Words;

/** Tells from a row's own text that it is not a surface-mount part. */
final class RowKinds {
  /** Found anywhere in a package's name, once spaces and punctuation are gone. */
  private static final Map<Skip, List<String>> NAME_PARTS =
      Map.of(
          Skip.FIDUCIAL, split("fiducial fiducal feducial passermarke"),
          Skip.TEST_POINT, split("testpoint testpad testpin tstpt measurementpoint probepoint"),
          Skip.HOLE, split("mountinghole mounthole mountingpad toolinghole mousebite bohrung"),
          Skip.LOGO, split("logo oshw openhardware weee silkscreen"),
          Skip.BARE_COPPER,
              split(
                  "nettie solderjumper solderbridge solderconnection tagconnect solderwire wirepad edgefinger"),
          Skip.THROUGH_HOLE,
              split(
                  "pinheader pinsocket pinhead socketstrip idcheader terminalblock termblock dualinline tbheader bphk db25 db9f db9m"));

  /** Whole words of a package's name. */
  private static final Map<Skip, Set<String>> NAME_WORDS =
      Map.of(
          Skip.FIDUCIAL, Set.of("FID", "FIDU", "FIDUC"),
          Skip.TEST_POINT, Set.of("TPAD"),
          Skip.HOLE, Set.of("HOLE", "MTG", "MH", "MTHOLE", "BOHR", "NPTH", "SCREW", "DRILL"),
          Skip.LOGO, Set.of("SYMBOL", "GRAPHIC", "BARCODE", "LABEL"),
          Skip.BARE_COPPER, Set.of("VIA"),
          Skip.THROUGH_HOLE,
              Set.of(
                  "THT", "TH", "PTH", "THRU", "THROUGH", "PDIP", "DIL", "SIP", "SIL", "AXIAL",
                  "RADIAL", "HDR", "HDRV", "HDRRA", "CAPPRD", "RESAD", "DIOAD", "AMASS", "DSUB",
                  "DSA", "XH", "KK", "TSW", "SSW", "RJHSE"));

  /**
   * Words that tell only at the start of a name: SJ is a solder jumper, but CUI_SJ-43516 a jack.
   */
  private static final Map<String, Skip> FIRST_WORDS =
      Map.of(
          "TP",
          Skip.TEST_POINT,
          "SJ",
          Skip.BARE_COPPER,
          "TL",
          Skip.BARE_COPPER,
          "DIP",
          Skip.THROUGH_HOLE,
          "IDC",
          Skip.THROUGH_HOLE);

  private static final Set<String> LEADED_OUTLINES =
      Set.of("TO 92", "TO 220", "TO 247", "TO 126", "TO 18", "TO 39", "DO 35", "DO 41", "DO 201");
  private static final Set<String> SURFACE_WORDS = Set.of("SMD", "SMT", "SM", "SURFACE");

  /** References that tell only when the package is no known body. */
  private static final Map<String, Skip> PREFIXES =
      Map.ofEntries(
          Map.entry("FID", Skip.FIDUCIAL),
          Map.entry("FD", Skip.FIDUCIAL),
          Map.entry("FIDUCIAL", Skip.FIDUCIAL),
          Map.entry("MARK", Skip.FIDUCIAL),
          Map.entry("TP", Skip.TEST_POINT),
          Map.entry("MH", Skip.HOLE),
          Map.entry("MTG", Skip.HOLE),
          Map.entry("HOLE", Skip.HOLE),
          Map.entry("LOGO", Skip.LOGO),
          Map.entry("NT", Skip.BARE_COPPER));

  private static final List<Skip> BY_NAME =
      List.of(
          Skip.FIDUCIAL,
          Skip.TEST_POINT,
          Skip.LOGO,
          Skip.BARE_COPPER,
          Skip.THROUGH_HOLE,
          Skip.HOLE);

  private final Map<PartText, Optional<Skip>> byText = new HashMap<>();

  Optional<Skip> of(Component row, boolean packageKnown) {
    if (row.mounting() == Mounting.FIDUCIAL) {
      return Optional.of(Skip.FIDUCIAL);
    }
    boolean marked = row.mounting() == Mounting.DO_NOT_PLACE;
    if (row.isPrepared()) {
      return marked ? Optional.of(Skip.DO_NOT_PLACE) : Optional.empty();
    }
    return byText
        .computeIfAbsent(row.part(), part -> ofText(part, packageKnown))
        .filter(skip -> skip != Skip.THROUGH_HOLE || row.mounting() != Mounting.SURFACE)
        .or(() -> packageKnown ? Optional.empty() : ofRef(row.ref()))
        .or(() -> ofMounting(row));
  }

  private static Optional<Skip> ofMounting(Component row) {
    return switch (row.mounting()) {
      case DO_NOT_PLACE -> Optional.of(Skip.DO_NOT_PLACE);
      case NOT_IN_BOM -> Optional.of(Skip.NOT_IN_BOM);
      // Tools call a surface-mount part through-hole for its locating pegs or thermal vias.
      case THROUGH_HOLE ->
          Optional.of(Skip.THROUGH_HOLE).filter(s -> !saysSurface(row.part().packageName()));
      default -> Optional.empty();
    };
  }

  private static Optional<Skip> ofRef(String ref) {
    List<String> words = Words.of(ref);
    return Optional.ofNullable(words.isEmpty() ? null : PREFIXES.get(words.get(0)));
  }

  private static Optional<Skip> ofText(PartText part, boolean packageKnown) {
    Optional<Skip> kind = ofName(part.packageName(), packageKnown);
    if (kind.isEmpty() && !packageKnown) {
      String value = Words.key(part.value());
      kind = BY_NAME.stream().filter(skip -> hasNamePart(value, skip)).findFirst();
      kind =
          kind.filter(
              skip ->
                  skip != Skip.THROUGH_HOLE
                      || !saysSurface(part.value() + " " + part.packageName()));
    }
    boolean unwanted =
        Marks.saysDoNotPlace(part.value()) || Marks.saysDoNotPlace(part.packageName());
    return unwanted && !kind.equals(Optional.of(Skip.FIDUCIAL))
        ? Optional.of(Skip.DO_NOT_PLACE)
        : kind;
  }

  private static Optional<Skip> ofName(String packageName, boolean packageKnown) {
    String key = Words.key(packageName);
    List<String> words = Words.of(packageName);
    for (Skip skip : BY_NAME) {
      boolean leaded = skip == Skip.THROUGH_HOLE;
      if (leaded && saysSurface(packageName)) {
        continue;
      }
      // Short words also occur in the names of real packages, such as QFN-16_VIA.
      boolean wordsCount = leaded || !packageKnown;
      if (hasNamePart(key, skip)
          || (wordsCount && !Collections.disjoint(words, NAME_WORDS.getOrDefault(skip, Set.of())))
          || (wordsCount && startsAs(words, skip))
          || (leaded && hasLeadedOutline(words))) {
        return Optional.of(skip);
      }
    }
    return Optional.empty();
  }

  /** A long number after the word makes it a part number, as in TP4056. */
  private static boolean startsAs(List<String> words, Skip skip) {
    return !words.isEmpty()
        && FIRST_WORDS.get(words.get(0)) == skip
        && (words.size() == 1 || !words.get(1).matches("\\d{3,}") || words.get(1).startsWith("0"));
  }

  private static boolean hasNamePart(String key, Skip skip) {
    return NAME_PARTS.getOrDefault(skip, List.of()).stream().anyMatch(key::contains);
  }

  private static boolean hasLeadedOutline(List<String> words) {
    for (int i = 1; i < words.size(); i++) {
      if (LEADED_OUTLINES.contains(words.get(i - 1) + " " + words.get(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean saysSurface(String name) {
    return !Collections.disjoint(Words.of(name), SURFACE_WORDS)
        || PackageLibrary.isSurfaceOutline(name);
  }

  private static List<String> split(String words) {
    return List.of(words.split(" ", -1));
  }
}
