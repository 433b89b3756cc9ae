package org.placewright.formats.openpnp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.placewright.board.PartId;
import org.placewright.formats.library.PackageData;
import org.placewright.formats.text.TextFile;

/** OpenPnP's parts and packages, which say what a part id stands for. Ids ignore case. */
final class Catalogue {
  private static final Pattern TAPE =
      Pattern.compile("(?i)(?:^|\\bW)(\\d{1,2}(?:\\.\\d+)?) ?(?:mm)?\\b");

  private final Map<String, Element> parts = new HashMap<>();
  private final Map<String, Element> packages = new HashMap<>();
  private final Map<String, String> tipNames = new HashMap<>();
  private final Set<String> unknown = new TreeSet<>();
  private boolean exported;

  /** Knows no part. */
  Catalogue() {}

  /** Reads an export's NAME.parts.xml and NAME.packages.xml, or else OpenPnP's own files. */
  static Catalogue beside(Path file) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("(\\.\\w+)?\\.xml$", "");
    Catalogue catalogue = new Catalogue();
    catalogue.exported = sibling(file, stem + ".parts.xml").filter(XmlWriter::wrote).isPresent();
    String prefix = catalogue.exported ? stem + "." : "";
    sibling(file, prefix + "parts.xml").ifPresent(catalogue::addParts);
    sibling(file, prefix + "packages.xml").ifPresent(catalogue::addPackages);
    if (!catalogue.exported && !catalogue.packages.isEmpty()) {
      sibling(file, "machine.xml").ifPresent(catalogue::addTips);
    }
    return catalogue;
  }

  void addParts(TextFile file) {
    XmlReader.read(file, "openpnp-parts")
        .all("part")
        .forEach(part -> parts.put(key(part.required("id")), part));
  }

  private void addPackages(TextFile file) {
    XmlReader.read(file, "openpnp-packages")
        .all("package")
        .forEach(entry -> packages.put(key(entry.attribute("id")), entry));
  }

  private void addTips(TextFile file) {
    XmlReader.read(file, "openpnp-machine")
        .all("machine", "nozzle-tips", "nozzle-tip")
        .forEach(tip -> tipNames.put(tip.attribute("id"), tip.label()));
  }

  /** OpenPnP's importers name a part PACKAGE-VALUE. */
  static String usualId(PartId part) {
    return part.packageName().isEmpty() ? part.value() : part.packageName() + "-" + part.value();
  }

  static String key(String id) {
    return id.toUpperCase(Locale.ROOT);
  }

  /** OpenPnP's id for each part that it knows. */
  Map<PartId, String> ids() {
    Map<PartId, String> ids = new HashMap<>();
    parts.values().stream()
        .map(part -> part.attribute("id"))
        .sorted()
        .forEach(id -> ids.put(part(id), id));
    return ids;
  }

  /** The ids that were asked for and are in no parts file. */
  List<String> unknownIds() {
    return List.copyOf(unknown);
  }

  PartId part(String id) {
    Element part = parts.get(key(id));
    if (part == null) {
      unknown.add(id);
      int hyphen = id.lastIndexOf('-');
      return hyphen <= 0
          ? new PartId(id, "")
          : new PartId(id.substring(hyphen + 1), id.substring(0, hyphen));
    }
    String packageName = part.attribute("package-id");
    if (exported) {
      return new PartId(part.attribute("name"), packageName);
    }
    String listed = part.attribute("id");
    boolean usual = listed.startsWith(packageName + "-");
    return new PartId(usual ? listed.substring(packageName.length() + 1) : listed, packageName);
  }

  /** OpenPnP writes 0 for a size that nobody has entered. */
  PackageData data(String id) {
    Element part = parts.get(key(id));
    if (part == null) {
      return PackageData.NONE;
    }
    double height = part.number("height", 0) == 0 ? 0 : height(part);
    double speed = part.number("speed", 1);
    if (speed < 0.001) {
      throw part.error("has a speed of 0");
    }
    PackageData own =
        new PackageData(
            null, null, height > 0 ? height : null, null, null, speed < 1 ? speed : null, null);
    Element entry = packages.get(key(part.attribute("package-id")));
    return entry == null ? own : own.orElse(packageData(entry));
  }

  private static double height(Element part) {
    return part.number("height") * part.scale("height-units");
  }

  private PackageData packageData(Element entry) {
    Matcher tape = TAPE.matcher(entry.attribute("tape-specification").strip());
    double tapeWidth = tape.find() ? Double.parseDouble(tape.group(1)) : 0;
    PackageData data =
        PackageData.NONE.withNozzle(nozzle(entry)).withTapeWidth(tapeWidth > 0 ? tapeWidth : null);
    for (Element body : entry.all("footprint")) {
      double width = body.number("body-width", 0);
      double depth = body.number("body-height", 0);
      if (width > 0 && depth > 0) {
        data = data.withBody(width * body.scale("units"), depth * body.scale("units"));
      }
    }
    return data;
  }

  /** The first tip that fits and that the machine still has. */
  private @Nullable String nozzle(Element entry) {
    return entry.all("compatible-nozzle-tip-ids", "string").stream()
        .map(Element::text)
        .filter(tip -> !tip.isEmpty() && (exported || tipNames.containsKey(tip)))
        .map(tip -> tipNames.getOrDefault(tip, tip))
        .findFirst()
        .orElse(null);
  }

  private static Optional<TextFile> sibling(Path file, String name) {
    return Optional.of(file.resolveSibling(name)).filter(Files::isRegularFile).map(TextFile::read);
  }
}
