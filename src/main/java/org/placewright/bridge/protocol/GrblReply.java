package org.placewright.bridge.protocol;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line from grbl.
 *
 * @param code the number of an error or an alarm; otherwise 0
 */
record GrblReply(Kind kind, int code, String line) {
  private static final Pattern NUMBERED = Pattern.compile("(error|ALARM):(\\d{1,4})");

  enum Kind {
    OK,
    ERROR,
    ALARM,
    STATUS,
    RESTART,
    TEXT
  }

  static GrblReply parse(String line) {
    Matcher numbered = NUMBERED.matcher(line);
    if (numbered.matches()) {
      Kind kind = numbered.group(1).equals("error") ? Kind.ERROR : Kind.ALARM;
      return new GrblReply(kind, Integer.parseInt(numbered.group(2)), line);
    }
    if (line.startsWith("<") && line.endsWith(">")) {
      return new GrblReply(Kind.STATUS, 0, line);
    }
    if (line.matches(".*Grbl\\w* \\d.*")) {
      return new GrblReply(Kind.RESTART, 0, line);
    }
    return new GrblReply(line.equals("ok") ? Kind.OK : Kind.TEXT, 0, line);
  }

  /** A status report's state, such as {@code Idle} or {@code Hold:0}. */
  String state() {
    return line.substring(1).split("[|>]", -1)[0];
  }

  /** The numbers of a status report's field, such as {@code MPos}; empty when it has none. */
  List<Double> field(String name) {
    String number = "-?\\d+\\.\\d+";
    Matcher found =
        Pattern.compile("\\|" + name + ":(" + number + "(?:," + number + ")*)[|>]").matcher(line);
    return found.find()
        ? Arrays.stream(found.group(1).split(",")).map(Double::valueOf).toList()
        : List.of();
  }

  /** An error or an alarm in words. */
  String meaning() {
    return line + (kind == Kind.ALARM ? alarmMeaning() : errorMeaning());
  }

  private String alarmMeaning() {
    return switch (code) {
      case 1 -> ", a limit switch was hit";
      case 2 -> ", a move would leave the travel set in $130 to $132";
      case 3 -> ", it was reset while moving";
      case 6, 7 -> ", homing was interrupted";
      case 8 -> ", a switch stayed closed after homing backed off";
      case 9 -> ", homing found no switch";
      default -> "";
    };
  }

  private String errorMeaning() {
    return switch (code) {
      case 1, 2, 3, 20, 23 -> ", not a command that it knows";
      case 5 -> ", homing is switched off ($22)";
      case 9 -> ", it is locked by an alarm until homed";
      case 11 -> ", the line is too long";
      case 22 -> ", no feed rate is set";
      case 28 -> ", a value is missing";
      default -> "";
    };
  }
}
