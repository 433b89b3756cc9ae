package org.placewright.bridge.settings;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.regex.Pattern;
import org.placewright.machine.Bank;
import org.placewright.machine.Feeder;
import org.placewright.machine.Head;

/**
 * How tapes are advanced.
 *
 * @param advance for {@link Kind#COMMAND}: lines with {@code {slot}}, {@code {address}} and {@code
 *     {pitch}}
 * @param firstAddress the address of each bank's first slot
 * @param angles by bank or tray: how far its parts lie turned, anticlockwise in degrees
 * @param pitchByWidth millimetres from pocket to pocket, by the widest tape that has that pitch
 * @param pitchByPackage the same by a word in the package's name, which goes first
 * @param secondsPerMm how long a Photon feeder takes
 */
public record Feeding(
    Kind kind,
    List<String> advance,
    Map<String, Integer> firstAddress,
    Map<String, Double> angles,
    NavigableMap<Double, Double> pitchByWidth,
    Map<String, Double> pitchByPackage,
    double secondsPerMm) {

  /** What makes a feeder advance. */
  public enum Kind {
    /** It does so by itself when the nozzle rises. */
    AUTOMATIC,
    COMMAND,
    PHOTON
  }

  public int address(Feeder feeder) {
    return firstAddress.getOrDefault(feeder.bank(), 1) + feeder.slot() - 1;
  }

  /** A nozzle picks at this angle, so that it places at the part's own. */
  public double angle(Feeder feeder) {
    return Head.withinHalfTurn(angles.getOrDefault(feeder.bank(), 0.0));
  }

  public double pitch(Feeder feeder) {
    String name = feeder.part().packageName().toLowerCase(Locale.ROOT);
    for (Map.Entry<String, Double> rule : pitchByPackage.entrySet()) {
      String word = Pattern.quote(rule.getKey().toLowerCase(Locale.ROOT));
      if (Pattern.compile("(?<!\\d)" + word + "(?!\\d)").matcher(name).find()) {
        return rule.getValue();
      }
    }
    Map.Entry<Double, Double> fitting = pitchByWidth.ceilingEntry(feeder.tapeWidth());
    return (fitting == null ? pitchByWidth.lastEntry() : fitting).getValue();
  }

  /** Seconds from the order to advance until the next part is there. */
  public double time(Feeder feeder, Bank bank) {
    return kind == Kind.PHOTON ? pitch(feeder) * secondsPerMm : bank.advanceTime();
  }

  /** The lines that advance a feeder of the kind {@link Kind#COMMAND}. */
  public List<String> advanceLines(Feeder feeder) {
    return advance.stream()
        .map(line -> Gcode.fill(line, "slot", feeder.slot()))
        .map(line -> Gcode.fill(line, "address", address(feeder)))
        .map(line -> Gcode.fill(line, "pitch", pitch(feeder)))
        .toList();
  }
}
