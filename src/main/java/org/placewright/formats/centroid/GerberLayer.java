package org.placewright.formats.centroid;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.placewright.formats.table.Column;
import org.placewright.formats.table.Columns;
import org.placewright.formats.table.Row;
import org.placewright.formats.table.Table;
import org.placewright.formats.text.TextFile;
import org.placewright.formats.text.Words;
import org.placewright.support.BadInputException;

/** Follows a Gerber file's state. A flash of a ComponentMain aperture is a part; pins flash too. */
final class GerberLayer {
  private static final Pattern FORMAT = Pattern.compile("FSLAX\\d(\\d)Y\\d\\d");
  private static final Pattern APERTURE = Pattern.compile("ADD(\\d{1,9})");
  private static final Pattern OPERATION =
      Pattern.compile(
          "(?:G\\d\\d?)?(?:X([-+]?\\d{1,15}))?(?:Y([-+]?\\d{1,15}))?(?:[IJ][-+]?\\d{1,15}){0,2}"
              + "(?:D(\\d{1,9}))?");
  private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");
  private static final String COMMENTED_ATTRIBUTE = "G04 #@! ";
  private static final int FLASH = 3;
  private static final int FIRST_APERTURE = 10;

  private final TextFile file;
  private final Map<String, String> attributes = new HashMap<>();
  private final Set<Integer> mainApertures = new HashSet<>();
  private final List<Row> rows = new ArrayList<>();
  private Dialect dialect = Dialect.GERBER;
  private String unit = "";
  private String side = "";
  private int decimals = -1;
  private int aperture;
  private long x;
  private long y;
  private int line = 1;
  private boolean ended;

  GerberLayer(TextFile file) {
    this.file = file;
  }

  Layout read() {
    StringBuilder word = new StringBuilder();
    for (int i = 0; i < file.text().length() && !ended; i++) {
      char c = file.text().charAt(i);
      if (c == '*') {
        obey(word.toString());
        word.setLength(0);
      } else if (c == '\n') {
        line++;
      } else if (!word.isEmpty() || (c != '%' && !Words.isSpace(c))) {
        word.append(c);
      }
    }
    if (rows.isEmpty()) {
      throw new BadInputException(
          file.name() + ": this Gerber layer has no components; export the X3 placement files");
    }
    if (!ended) {
      throw file.errorAt(line, "the file ends without M02, so it is cut short; export it again");
    }
    Columns columns =
        Columns.inOrder(
            Column.REF,
            Column.X,
            Column.Y,
            Column.ROTATION,
            Column.SIDE,
            Column.VALUE,
            Column.PACKAGE,
            Column.PART_NUMBER,
            Column.MOUNTING);
    return new Layout(dialect, "", Layout.NO_HEADING, columns, rows, Optional.empty());
  }

  private void obey(String written) {
    String word =
        written.startsWith(COMMENTED_ATTRIBUTE)
            ? written.substring(COMMENTED_ATTRIBUTE.length())
            : written;
    String upper = word.toUpperCase(Locale.ROOT).strip();
    if (upper.startsWith("TD")) {
      attributes.keySet().removeIf(name -> upper.length() == 2 || name.equals(upper.substring(2)));
    } else if (upper.startsWith("TF") || upper.startsWith("TA") || upper.startsWith("TO")) {
      setAttribute(word.substring(2).split(",", 2));
    } else if (upper.startsWith("FS")) {
      Matcher format = FORMAT.matcher(upper);
      decimals = format.matches() ? Integer.parseInt(format.group(1)) : -1;
    } else if (upper.startsWith("MO")) {
      unit = upper.substring(2);
    } else if (upper.startsWith("AD")) {
      Matcher number = APERTURE.matcher(upper);
      if (number.lookingAt() && attribute(".APERFUNCTION").equalsIgnoreCase("ComponentMain")) {
        mainApertures.add(Integer.parseInt(number.group(1)));
      }
    } else if (upper.startsWith("SRX") && !upper.startsWith("SRX1Y1")) {
      throw file.errorAt(line, "step and repeat is not read; export one board and use --panel");
    } else {
      ended = upper.equals("M02");
      operate(upper);
    }
  }

  private void setAttribute(String[] nameAndValue) {
    String name = nameAndValue[0].toUpperCase(Locale.ROOT);
    String value = nameAndValue.length > 1 ? nameAndValue[1].strip() : "";
    if (name.equals(".FILEFUNCTION")) {
      side = value.substring(value.lastIndexOf(',') + 1);
    } else if (name.equals(".GENERATIONSOFTWARE") && value.contains("LibrePCB")) {
      // It writes the same angle here as in its CSV.
      dialect = Dialect.of(Dialect.GERBER.name(), Dialect.LIBREPCB.bottomAngle());
    } else if (name.startsWith(".C") || name.equals(".APERFUNCTION")) {
      attributes.put(name, value);
    }
    if (attributes.size() > Table.MAX_COLUMNS) {
      throw file.errorAt(line, "more than the limit of " + Table.MAX_COLUMNS + " attributes");
    }
  }

  private void operate(String word) {
    Matcher operation = OPERATION.matcher(word);
    if (!operation.matches()) {
      if (word.startsWith("X") || word.startsWith("Y")) {
        throw file.errorAt(line, Words.quote(word) + " is not a position; export the file again");
      }
      return;
    }
    x = operation.group(1) == null ? x : Long.parseLong(operation.group(1));
    y = operation.group(2) == null ? y : Long.parseLong(operation.group(2));
    int code = operation.group(3) == null ? 0 : Integer.parseInt(operation.group(3));
    if (code >= FIRST_APERTURE) {
      aperture = code;
    } else if (code == FLASH && mainApertures.contains(aperture)) {
      addComponent();
    }
  }

  private void addComponent() {
    if (decimals < 0 || Unit.named(unit).isEmpty()) {
      throw file.errorAt(line, "no usable FS and MO commands come before this part; export again");
    }
    Table.requireRoom(file.name(), line, rows.size());
    rows.add(
        new Row(
            line,
            List.of(
                attribute(".C"),
                BigDecimal.valueOf(x, decimals).toPlainString() + unit,
                BigDecimal.valueOf(y, decimals).toPlainString() + unit,
                attributes.getOrDefault(".CROT", "0"),
                side,
                attribute(".CVAL"),
                attribute(attributes.containsKey(".CFTP") ? ".CFTP" : ".CPGN"),
                attribute(".CMPN"),
                attribute(".CMNT"))));
  }

  /** Without the quotes that KiCad 6 adds, and with escapes undone. */
  private String attribute(String name) {
    String value = attributes.getOrDefault(name, "");
    if (value.length() > 1 && value.startsWith("\"") && value.endsWith("\"")) {
      value = value.substring(1, value.length() - 1);
    }
    return ESCAPE
        .matcher(value)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }
}
