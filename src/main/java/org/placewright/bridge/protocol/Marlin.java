package org.placewright.bridge.protocol;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.placewright.bridge.settings.Dialect;
import org.placewright.bridge.settings.Gcode;

/** Marlin 2: numbered lines with checksums, and stops that go unnumbered. */
final class Marlin implements Firmware {
  private static final Pattern NAME = Pattern.compile("FIRMWARE_NAME:(.*?)( [A-Z_]+:.*)?");
  private static final Pattern WORTH_KNOWING =
      Pattern.compile("FIRMWARE_NAME:|Cap:EMERGENCY_PARSER|M92 |M201 |M203 |Min:");
  private static final int MOST_ASKINGS = 5;

  private final Wire wire;
  private final MarlinLines lines;

  Marlin(Dialect dialect, Wire wire) {
    this.wire = wire;
    this.lines = new MarlinLines(dialect, wire);
  }

  @Override
  public FirmwareInfo connect() {
    lines.begin();
    List<String> report = new ArrayList<>();
    for (String question : List.of("M115", "M503", "M211")) {
      report.addAll(askUntilAgreed(question));
    }
    return describe(report);
  }

  /** Answers carry no checksum, so one counts when it has come twice. */
  private List<String> askUntilAgreed(String question) {
    Set<List<String>> answers = new HashSet<>();
    for (int i = 0; i < MOST_ASKINGS; i++) {
      List<String> answer =
          lines.send(question, 0, true).stream().filter(WORTH_KNOWING.asPredicate()).toList();
      if (!answers.add(answer)) {
        return answer;
      }
    }
    return List.of();
  }

  static FirmwareInfo describe(List<String> report) {
    String name =
        report.stream()
            .map(NAME::matcher)
            .filter(Matcher::matches)
            .map(found -> found.group(1))
            .findFirst()
            .orElse("Marlin of an unknown version");
    List<String> warnings =
        report.contains("Cap:EMERGENCY_PARSER:1")
            ? List.of()
            : List.of(
                "This Marlin has no EMERGENCY_PARSER; a stop relies on its queue being kept short.");
    return new FirmwareInfo(
        name,
        axesAfter("M92 ", report),
        axesAfter("M203 ", report),
        axesAfter("M201 ", report),
        axesAfter("Min:", report),
        axesAfter("Max:", report),
        Map.of(),
        warnings);
  }

  private static Map<Character, Double> axesAfter(String label, List<String> report) {
    return report.stream()
        .filter(line -> line.contains(label))
        .map(line -> Gcode.words(line.substring(line.indexOf(label) + label.length())))
        .filter(axes -> axes.containsKey('X'))
        .findFirst()
        .orElse(Map.of());
  }

  @Override
  public List<String> send(String command, double seconds) {
    return lines.send(command, seconds, false);
  }

  /** Marlin reports the target at once, even in mid-move, and after any silent clamping. */
  @Override
  public Map<Character, Double> position(double seconds) {
    return send("M114", 0).stream()
        .map(MarlinReply::position)
        .reduce(Map.of(), (earlier, later) -> later.isEmpty() ? earlier : later);
  }

  @Override
  public void watch() {
    lines.watch();
  }

  /**
   * A quick stop only ends the running move, after which homing would go on; so homing is halted.
   * The stop has no checksum to save it, and goes twice.
   */
  @Override
  public void stop(boolean homing) {
    wire.halt((homing ? "M112\n" : "M410\n").repeat(2));
  }
}
