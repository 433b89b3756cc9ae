package org.placewright.bridge.virtual;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.placewright.bridge.protocol.PhotonBus;
import org.placewright.bridge.settings.Gcode;
import org.placewright.machine.Axis;

/** Marlin as a host meets it, built without the emergency parser as a stock LumenPnP's is. */
final class VirtualMarlin extends VirtualFirmware {
  private static final int LINE_LENGTH = 95;
  private static final int QUEUE_LENGTH = 4;
  private static final double START_DELAY = 0.1;
  private static final Pattern NUMBERED = Pattern.compile("N(\\d{0,9}) ?(.*?)(?:\\*([^*]*))?");
  private static final Pattern CODE = Pattern.compile("([GM]\\d+) ?(.*)");

  private final StringBuilder input = new StringBuilder();
  private final Deque<String> unread = new ArrayDeque<>();
  private int lastLine;
  private double feed;
  private double accel;
  private boolean dead;

  VirtualMarlin(Map<Character, Axis> limits, Workshop workshop, Cable toHost) {
    super(
        workshop,
        new Steppers(limits, List.of("XYZ", "UVW", "ABC"), START_DELAY, workshop),
        toHost,
        "\n");
  }

  @Override
  void powerUp() {
    dropWork();
    workshop.losePower();
    unread.clear();
    input.setLength(0);
    steppers.rename(limits(axis -> 0));
    lastLine = 0;
    feed = 1500;
    accel = 3000;
    dead = false;
    say("start");
    say("Marlin (Placewright's virtual rig)");
  }

  @Override
  boolean isDead() {
    return dead;
  }

  @Override
  void receive(char next) {
    if (next != '\n' && next != '\r') {
      input.append(input.length() < LINE_LENGTH ? String.valueOf(next) : "");
      return;
    }
    String line = input.toString().split(";", -1)[0].strip();
    input.setLength(0);
    if (!line.isEmpty() && !dead) {
      unread.add(line);
    }
  }

  /** A line is looked at, even a stop, only when there is room for it in the queue. */
  @Override
  void work() {
    while (!dead) {
      if (!unread.isEmpty() && commands.size() + (isWaiting() ? 1 : 0) < QUEUE_LENGTH) {
        admit(unread.removeFirst());
      } else if (!isWaiting() && !commands.isEmpty()) {
        execute(commands.removeFirst());
      } else {
        return;
      }
    }
  }

  @Override
  void remind() {
    say("echo:busy: processing");
  }

  private void admit(String line) {
    Matcher numbered = NUMBERED.matcher(line);
    if (numbered.matches()) {
      admitNumbered(line, numbered);
    } else if (line.equals("M112")) {
      dropWork();
      workshop.losePower();
      say("echo:M112 Shutdown");
      say("Error:Printer halted. kill() called!");
      dead = true;
    } else {
      if (line.equals("M410")) {
        steppers.stop(now());
      }
      enqueue(line);
    }
  }

  private void admitNumbered(String line, Matcher numbered) {
    int number = Integer.parseInt("0" + numbered.group(1));
    if (number != lastLine + 1 && !line.contains("M110")) {
      if (number != lastLine && number != lastLine - 1) {
        refuse("Line Number is not Last Line Number+1");
      }
    } else if (numbered.group(3) == null) {
      refuse("No Checksum with line number");
    } else if (!numbered.group(3).equals(checksum(line.substring(0, numbered.start(3) - 1)))) {
      refuse("checksum mismatch");
    } else {
      lastLine = number;
      enqueue(numbered.group(2));
    }
  }

  /** The checksum follows the last star, but the command ends at the first. */
  private void enqueue(String command) {
    commands.add(command.split("\\*", -1)[0]);
  }

  private static String checksum(String text) {
    int sum = 0;
    for (byte next : text.getBytes(StandardCharsets.ISO_8859_1)) {
      sum ^= next & 0xFF;
    }
    return String.valueOf(sum);
  }

  private void refuse(String reason) {
    unread.clear();
    say("Error:" + reason + ", Last Line: " + lastLine);
    say("Resend: " + (lastLine + 1));
    say("ok");
  }

  private void execute(String command) {
    Matcher parts = CODE.matcher(command);
    String code = parts.matches() ? parts.group(1) : "";
    String rest = parts.matches() ? parts.group(2) : "";
    Map<Character, Double> words = Gcode.words(rest);
    switch (code) {
      case "G0", "G1" -> move(words);
      case "G4" -> {
        workshop.signal(command, now());
        afterMotion(words.getOrDefault('P', 0.0) / 1000 + words.getOrDefault('S', 0.0), this::ok);
      }
      case "G28" -> afterMotion(HOMING_TIME, this::homed);
      case "G92" -> afterMotion(0, () -> renamed(words));
      case "M400" -> afterMotion(0, this::ok);
      case "M485" -> askFeeder(rest);
      default -> {
        answer(command, code, rest);
        say(code.equals("M105") ? "ok T:0" : "ok");
      }
    }
  }

  private void answer(String command, String code, String rest) {
    switch (code) {
      case "G21", "G90", "M110" -> {}
      case "M114" -> sayPosition();
      case "M115" -> {
        say("FIRMWARE_NAME:Marlin (virtual) PROTOCOL_VERSION:1.0 KINEMATICS:Cartesian");
        say("Cap:EMERGENCY_PARSER:0");
      }
      case "M118" -> say(rest);
      case "M204" -> accel = Gcode.words(rest).getOrDefault('T', accel);
      case "M211" -> say("  Min:  " + ends(Axis::min) + "   Max:  " + ends(Axis::max));
      case "M410" -> steppers.stop(now());
      case "M503" -> {
        say("echo:  M92 " + axes(limits(axis -> 1000), "%s%.2f", " "));
        say("echo:  M203 " + axes(limits(Axis::speed), "%s%.2f", " "));
        say("echo:  M201 " + axes(limits(Axis::accel), "%s%.2f", " "));
      }
      default -> {
        if (code.matches("M\\d{1,3}")) {
          workshop.signal(command, now()).ifPresent(this::say);
        } else {
          say("echo:Unknown command: \"" + command + "\"");
        }
      }
    }
  }

  private String ends(ToDoubleFunction<Axis> which) {
    Map<Character, Double> ends = limits(which);
    ends.values().removeIf(end -> end.isInfinite());
    return axes(ends, "%s%.2f", " ");
  }

  /** A move out of range is clamped without a word. */
  private void move(Map<Character, Double> words) {
    feed = words.getOrDefault('F', feed);
    steppers
        .limits()
        .forEach((letter, axis) -> words.computeIfPresent(letter, (same, to) -> axis.clamp(to)));
    steppers.add(words, feed, accel, now());
    ok();
  }

  private void homed() {
    steppers.rename(workshop.home());
    sayPosition();
    ok();
  }

  private void renamed(Map<Character, Double> words) {
    steppers.rename(words);
    workshop.rename(steppers.target());
    sayPosition();
    ok();
  }

  private void askFeeder(String hex) {
    Optional<String> reply = workshop.feeders().photon(hex, now());
    after(
        reply.isPresent() ? 0 : PhotonBus.REPLY_TIME,
        () -> {
          say("rs485-reply: " + reply.orElse("TIMEOUT"));
          ok();
        });
  }

  private void sayPosition() {
    Map<Character, Double> steps = new LinkedHashMap<>(steppers.position(now()));
    steps.replaceAll((axis, position) -> position * 1000);
    say(axes(steppers.target(), "%s:%.2f", " ") + " Count " + axes(steps, "%s:%.0f", " "));
  }

  private void ok() {
    say("ok");
  }
}
