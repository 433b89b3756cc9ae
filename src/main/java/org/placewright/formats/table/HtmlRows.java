package org.placewright.formats.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.placewright.formats.text.Words;

/**
 * The table rows of an HTML report; text outside tables comes as rows of one cell. Report writers
 * leave tags open and entities unfinished, so this only scans for row and cell tags.
 */
final class HtmlRows implements Iterator<Row> {
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,5})|#[xX](\\p{XDigit}{1,4})|(nbsp|[a-zA-Z]{2,6}(?=;)));?");
  private static final Map<String, String> ENTITIES =
      Map.of(
          "nbsp", " ", "amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "micro", "µ",
          "plusmn", "±", "deg", "°", "Omega", "Ω");

  private final String text;
  private int at;
  private int line = 1;
  private int lineCountedTo;

  HtmlRows(String text) {
    this.text = text;
  }

  static boolean isHtml(String text) {
    String start = text.substring(0, Math.min(text.length(), 20_000)).toLowerCase(Locale.ROOT);
    return start.stripLeading().startsWith("<") && start.contains("<table");
  }

  @Override
  public boolean hasNext() {
    return at < text.length();
  }

  @Override
  public Row next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    for (; lineCountedTo < at; lineCountedTo++) {
      line += text.charAt(lineCountedTo) == '\n' ? 1 : 0;
    }
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean inCell = false;
    while (at < text.length() && cells.size() <= Table.MAX_COLUMNS) {
      String tag = readToNextTag(cell);
      boolean opensCell = tag.equals("td") || tag.equals("th");
      if (opensCell) {
        if (inCell) {
          cells.add(plain(cell));
        }
        cell.setLength(0);
        inCell = true;
      } else if (List.of("tr", "/tr", "/table").contains(tag) || (!inCell && tag.equals("br"))) {
        break;
      } else if (tag.equals("br")) {
        cell.append(' ');
      }
    }
    cells.add(plain(cell));
    return new Row(line, cells);
  }

  /** Appends the text before the next tag, and returns the tag's name in lower case. */
  private String readToNextTag(StringBuilder into) {
    int open = text.indexOf('<', at);
    into.append(text, at, open < 0 ? text.length() : open);
    if (open < 0 || open + 1 == text.length()) {
      at = text.length();
      return "";
    }
    char first = text.charAt(open + 1);
    if (!Character.isLetter(first) && "/!?".indexOf(first) < 0) {
      into.append('<');
      at = open + 1;
      return "";
    }
    int close = text.indexOf('>', open);
    at = close < 0 ? text.length() : close + 1;
    int end = open + 2;
    while (end < at && Character.isLetter(text.charAt(end))) {
      end++;
    }
    return text.substring(open + 1, end).toLowerCase(Locale.ROOT);
  }

  private static String plain(StringBuilder html) {
    String cell = html.toString().replace('\n', ' ');
    return Words.trim(
        ENTITY.matcher(cell).replaceAll(entity -> Matcher.quoteReplacement(meaning(entity))));
  }

  private static String meaning(MatchResult entity) {
    if (entity.group(1) != null) {
      return Character.toString(Integer.parseInt(entity.group(1)));
    }
    if (entity.group(2) != null) {
      return Character.toString(Integer.parseInt(entity.group(2), 16));
    }
    return ENTITIES.getOrDefault(entity.group(3), entity.group());
  }
}
