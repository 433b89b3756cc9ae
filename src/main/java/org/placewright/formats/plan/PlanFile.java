package org.placewright.formats.plan;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.placewright.formats.yaml.Documents;
import org.placewright.formats.yaml.JsonText;
import org.placewright.motion.Plan;
import org.placewright.support.AtomicFile;

/** A plan as JSON, with its machine and board, so that it can be simulated or run alone. */
public final class PlanFile {
  /** A byte-order mark, read as Latin-1, may come before the brace. */
  private static final Pattern JSON_START = Pattern.compile("[\\s\\x80-\\xff]*\\{");

  private PlanFile() {}

  /** Reads a plan and checks it against every rule of its machine. */
  public static Plan read(Path file) {
    return PlanReader.read(Documents.read(file));
  }

  /** As {@link #read}; errors call the text by the name {@code source}. */
  public static Plan parse(String source, String text) {
    return PlanReader.read(Documents.parse(source, text));
  }

  public static void write(Path file, Plan plan) {
    AtomicFile.write(
        file,
        out -> {
          JsonText.write(out, PlanWriter.tree(plan));
          out.write('\n');
        });
  }

  /** The file's text; equal plans give equal text. */
  public static String text(Plan plan) {
    return JsonText.of(PlanWriter.tree(plan)) + "\n";
  }

  /** Tells a plan from a board file, none of which is JSON, by its name or its start. */
  public static boolean isPlan(Path file) {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      return true;
    }
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1);
      return JSON_START.matcher(start.replace("\0", "")).lookingAt();
    } catch (IOException unreadable) {
      return false;
    }
  }
}
