package org.placewright.formats.loader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.placewright.formats.centroid.Component;
import org.placewright.formats.text.InputFile;

/** Reads samples from text, and prints rows so that a test can state them in one line. */
public final class Reading {
  public static final String KICAD_HEADING = "Ref,Val,Package,PosX,PosY,Rot,Side\n";

  private Reading() {}

  public static InputFile file(String text) {
    return file("board.txt", text);
  }

  public static InputFile file(String name, String text) {
    return InputFile.of(name, text.getBytes(UTF_8));
  }

  public static List<String> rows(String text) {
    return rows(file(text), BoardSettings.DEFAULTS);
  }

  /** Each as {@code ref|value|package|x|y|angle|side}. */
  public static List<String> rows(InputFile file, BoardSettings settings) {
    return BoardLoader.list(file, settings).entries().stream()
        .map(entry -> row(entry.component()))
        .toList();
  }

  /** Each as the reference, and after a colon the reason when it is left out. */
  public static List<String> fates(String text, BoardSettings settings) {
    return BoardLoader.list(file(text), settings).entries().stream()
        .map(entry -> entry.ref() + entry.skipped().map(skip -> ":" + skip.reason()).orElse(""))
        .toList();
  }

  /** Each as {@code ref x y angle}, as the machine sees it. */
  public static List<String> sites(LoadedBoard loaded) {
    return loaded.board().placements().stream()
        .map(
            one ->
                String.join(
                    " ",
                    one.ref(),
                    number(one.position().x()),
                    number(one.position().y()),
                    number(one.rotation())))
        .toList();
  }

  private static String row(Component row) {
    return String.join(
        "|",
        row.ref(),
        row.part().value(),
        row.part().packageName(),
        number(row.position().x()),
        number(row.position().y()),
        number(row.rotation()),
        row.side().name().toLowerCase(Locale.ROOT));
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 1e6), 6).stripTrailingZeros().toPlainString();
  }
}
