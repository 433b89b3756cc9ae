package org.placewright.bridge.settings;

import java.util.List;

/**
 * How one firmware is spoken to. Times are seconds.
 *
 * @param settle the line that is answered once all motion has ended
 * @param dwell a pause, with {@code {ms}} or {@code {seconds}}
 * @param dwellStep the firmware rounds a pause up to a multiple of this
 * @param acceleration sets that of later moves to {@code {accel}}; empty where there is no such
 *     line
 * @param feedAxes groups of axis letters; a feed rate is along the first group that moves
 * @param startDelay how late a move into an empty queue starts
 * @param lineTime how long a line and its answer are under way
 * @param lineLength the most characters of a command
 * @param replyTime how long to wait for an answer that is due, before asking again
 * @param giveUpTime how much longer a controller may then stay silent or busy
 */
public record Dialect(
    Protocol protocol,
    String settle,
    String dwell,
    double dwellStep,
    String acceleration,
    List<String> feedAxes,
    double startDelay,
    double lineTime,
    int lineLength,
    double replyTime,
    double giveUpTime,
    double homingTime) {

  /** The rules of acknowledgement and stopping. */
  public enum Protocol {
    MARLIN,
    GRBL
  }

  public Dialect {
    feedAxes = List.copyOf(feedAxes);
  }

  public String dwellLine(double seconds) {
    return Gcode.fill(Gcode.fill(dwell, "ms", Math.rint(seconds * 1000)), "seconds", seconds);
  }

  /** How long a pause really lasts. */
  public double dwellTime(double seconds) {
    return Math.ceil(seconds / dwellStep - 1e-6) * dwellStep;
  }
}
