package org.placewright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Names the files of a command that writes several plans into one folder. */
final class PlanFolder {
  private static final int LONGEST_NAME = 60;

  private PlanFolder() {}

  /** Such as {@code 2-revolver-12.json}; the numbers have one width, so that names sort. */
  static List<Path> files(Path folder, List<String> names, Outputs outputs) {
    List<Path> files = new ArrayList<>();
    int digits = String.valueOf(names.size()).length();
    for (String name : names) {
      String number = String.valueOf(files.size() + 1);
      String safe = name.replaceAll("[^A-Za-z0-9._-]+", "-");
      Path file =
          folder.resolve(
              "0".repeat(digits - number.length())
                  + number
                  + "-"
                  + safe.substring(0, Math.min(LONGEST_NAME, safe.length()))
                  + ".json");
      outputs.check(file);
      files.add(file);
    }
    return files;
  }
}
