package org.placewright.formats.bom;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.placewright.formats.bom.BomLines.Line;
import org.placewright.formats.centroid.Component;
import org.placewright.formats.centroid.Mounting;
import org.placewright.formats.centroid.PartText;
import org.placewright.formats.text.InputFile;
import org.placewright.formats.text.Words;
import org.placewright.support.BadInputException;

/** Adds what a bill of materials knows to the rows of a placement file. */
public final class Bom {
  /** What a panelising tool adds to each copy's references: R1_2, R1-2. */
  private static final Pattern COPY_NUMBER = Pattern.compile("[-_#]\\d{1,5}$");

  private Bom() {}

  /** The bill's values replace the file's; its packages fill the file's gaps. */
  public static List<Component> apply(InputFile bom, List<Component> rows, List<String> notes) {
    Set<String> onBoard = new HashSet<>();
    rows.forEach(row -> onBoard.add(upper(row)));
    Map<String, Line> lines = BomLines.read(bom, onBoard);
    Set<String> used = new HashSet<>();
    List<@Nullable Line> found = new ArrayList<>();
    for (Component row : rows) {
      String ref = upper(row);
      ref = lines.containsKey(ref) ? ref : COPY_NUMBER.matcher(ref).replaceFirst("");
      used.add(ref);
      found.add(lines.get(ref));
    }
    if (found.stream().allMatch(line -> line == null)) {
      throw new BadInputException(
          bom.name() + ": none of its references is on the board; is it this board's bill?");
    }
    // A bill that covers few of the rows is a list of changes, and says nothing of the others.
    long fitted = found.stream().filter(line -> line != null && !line.doNotPlace()).count();
    boolean complete = fitted * 2 >= rows.size();
    List<Component> merged = new ArrayList<>(rows.size());
    for (Component row : rows) {
      Line line = found.get(merged.size());
      merged.add(
          line == null ? unlisted(row, complete || (fitted > 0 && isBare(row))) : merge(row, line));
    }
    List<String> absent =
        lines.entrySet().stream()
            .filter(entry -> !used.contains(entry.getKey()) && !entry.getValue().doNotPlace())
            .map(Map.Entry::getKey)
            .toList();
    if (!absent.isEmpty()) {
      notes.add("In the bill of materials but without a position: " + Words.some(absent) + ".");
    }
    return merged;
  }

  private static boolean isBare(Component row) {
    return row.part().value().isEmpty();
  }

  private static Component unlisted(Component row, boolean leaveOut) {
    boolean open =
        !EnumSet.of(Mounting.FIDUCIAL, Mounting.DO_NOT_PLACE, Mounting.PREPARED)
            .contains(row.mounting());
    return leaveOut && open ? row.with(row.part(), Mounting.NOT_IN_BOM) : row;
  }

  private static Component merge(Component row, Line line) {
    PartText own = row.part();
    PartText listed = line.part();
    String packageName = first(own.packageName(), listed.packageName());
    String hint = listed.packageName() + " " + first(listed.description(), own.description());
    PartText part =
        new PartText(
            first(listed.value(), own.value(), listed.partNumber(), listed.description()),
            packageName,
            first(listed.partNumber(), own.partNumber()),
            hint.strip());
    return row.with(part, line.doNotPlace() ? Mounting.DO_NOT_PLACE : row.mounting());
  }

  private static String first(String... texts) {
    return Stream.of(texts).filter(text -> !text.isEmpty()).findFirst().orElse("");
  }

  private static String upper(Component row) {
    return row.ref().toUpperCase(Locale.ROOT);
  }
}
