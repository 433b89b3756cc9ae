package org.placewright.formats.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.placewright.formats.text.TextFile;
import org.placewright.support.BadInputException;
import org.placewright.support.Wording;

/** One line that is not blank, split into words. */
record Row(TextFile file, int line, String text, List<String> words) {
  private static final Pattern SPACE = Pattern.compile("[\\h\\s]+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final int LARGEST = 1_000_000_000;

  static List<Row> all(TextFile file) {
    List<Row> rows = new ArrayList<>();
    int line = 0;
    for (String raw : file.text().lines().toList()) {
      line++;
      String text = SPACE.matcher(raw).replaceAll(" ").strip();
      if (!text.isEmpty() && !text.startsWith("#")) {
        rows.add(new Row(file, line, text, List.of(text.split(" ", -1))));
      }
    }
    return rows;
  }

  /** What follows the first characters of this row. */
  Row after(int characters) {
    String rest = text.substring(characters).strip();
    return new Row(file, line, rest, List.of(rest.split(" ", -1)));
  }

  boolean isNumber(int word) {
    return word < words.size() && NUMBER.matcher(words.get(word)).matches();
  }

  /** Refuses a row with fewer or more words. */
  Row expect(int fewest, int most, String form) {
    if (words.size() < fewest || words.size() > most) {
      throw error("expected " + form + ", separated by spaces, but found '" + shown() + "'.");
    }
    return this;
  }

  double number(int word, String what) {
    if (!isNumber(word) || Math.abs(Double.parseDouble(words.get(word))) > LARGEST) {
      throw error(what + " must be a number like 12.5, at most 1e9, in '" + shown() + "'.");
    }
    return Double.parseDouble(words.get(word));
  }

  int whole(int word, String what, int least) {
    double value = isNumber(word) ? Double.parseDouble(words.get(word)) : Double.NaN;
    if (value != Math.rint(value) || value < least || value > LARGEST) {
      throw error(
          what + " must be a whole number from " + least + " to 1e9, in '" + shown() + "'.");
    }
    return (int) value;
  }

  String shown() {
    return Wording.brief(text);
  }

  BadInputException error(String message) {
    return file.errorAt(line, message);
  }
}
