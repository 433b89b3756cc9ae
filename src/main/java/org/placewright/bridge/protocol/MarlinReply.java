package org.placewright.bridge.protocol;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.placewright.bridge.settings.Gcode;

/**
 * One line from Marlin.
 *
 * @param detail the line number that is wanted, or the command that is unknown; otherwise the line
 */
record MarlinReply(Kind kind, String detail) {
  private static final Pattern RESEND = Pattern.compile("(?:Resend:|rs) ?N?(\\d{1,9})");
  private static final Pattern UNKNOWN = Pattern.compile("echo:Unknown command: \"(.*)\"");
  private static final Pattern LINE_ERROR = Pattern.compile("(?i)Last Line|checksum|Line Number");
  private static final Pattern FAULT =
      Pattern.compile("Error:.*|!!.*|echo:(M112 Shutdown|Home .*First|endstops hit.*)");

  enum Kind {
    OK,
    BUSY,
    /** A line arrived damaged; a {@link #RESEND} follows, and an ok that accepts nothing. */
    LINE_ERROR,
    RESEND,
    UNKNOWN_COMMAND,
    FAULT,
    RESTART,
    TEXT
  }

  static MarlinReply parse(String line) {
    Matcher resend = RESEND.matcher(line);
    if (resend.matches()) {
      return new MarlinReply(Kind.RESEND, resend.group(1));
    }
    Matcher unknown = UNKNOWN.matcher(line);
    if (unknown.matches()) {
      return new MarlinReply(Kind.UNKNOWN_COMMAND, unknown.group(1));
    }
    return new MarlinReply(kindOf(line), line);
  }

  private static Kind kindOf(String line) {
    if (line.startsWith("ok")) {
      return Kind.OK;
    }
    if (line.contains("busy:")) {
      return Kind.BUSY;
    }
    if (line.equals("start")) {
      return Kind.RESTART;
    }
    if (LINE_ERROR.matcher(line).find()) {
      return Kind.LINE_ERROR;
    }
    return FAULT.matcher(line).matches() ? Kind.FAULT : Kind.TEXT;
  }

  /** The axes of a position report, without the step counts; empty for any other line. */
  static Map<Character, Double> position(String line) {
    return line.startsWith("X:") ? Gcode.words(line.split("Count", -1)[0]) : Map.of();
  }
}
