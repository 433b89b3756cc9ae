package org.placewright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.placewright.formats.plan.PlanFile;
import org.placewright.support.BadInputException;

/** Finds the plans of a line's machines, in line order. */
final class LineFiles {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  private LineFiles() {}

  /** Several plans stay in the order given; a folder's go by name, with 2 before 10. */
  static List<Path> of(List<Path> arguments) {
    if (arguments.size() == 1) {
      return inFolder(arguments.get(0));
    }
    for (Path file : arguments) {
      if (!PlanFile.isPlan(file)) {
        throw new BadInputException(
            file
                + " is not a plan file. Give one board, or a plan for each machine of a line, as"
                + " 'placewright line --out' writes them.");
      }
    }
    return arguments;
  }

  private static List<Path> inFolder(Path folder) {
    List<Path> plans = jsonIn(folder);
    if (plans.isEmpty()) {
      throw new BadInputException(
          folder + " holds no plan files. 'placewright line --out FOLDER' writes them.");
    }
    return plans;
  }

  /** The files of a folder that count as plans, in line order. */
  static List<Path> jsonIn(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.json"))
          .sorted(Comparator.comparing(LineFiles::withNumbersPadded))
          .toList();
    } catch (IOException e) {
      throw new BadInputException(folder + ": cannot be read: " + e.getMessage(), e);
    }
  }

  private static String withNumbersPadded(Path file) {
    return NUMBER
        .matcher(file.getFileName().toString())
        .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group());
  }
}
