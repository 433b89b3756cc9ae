package org.placewright.bridge.virtual;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.placewright.bridge.settings.Gcode;
import org.placewright.machine.Axis;

/** grbl 1.1 as a host meets it, with homing and soft limits switched on. */
final class VirtualGrbl extends VirtualFirmware {
  private static final int LINE_LENGTH = 79;
  private static final double DWELL_STEP = 0.05;
  private static final double PULL_OFF = 1;
  private static final Pattern WORDS = Pattern.compile("([A-Z]-?(\\d+\\.?\\d*|\\.\\d+))*");
  private static final Pattern CODE = Pattern.compile("[GM]\\d+");
  private static final Set<String> KNOWN =
      Set.of(
          "G0", "G1", "G4", "G17", "G21", "G54", "G90", "G92", "G94", "M3", "M4", "M5", "M7", "M8",
          "M9");

  private final StringBuilder input = new StringBuilder();
  private final Map<Character, Double> workOffset = new HashMap<>();
  private State state = State.LOCKED;
  private double feed;
  private boolean offsetReported;

  private enum State {
    READY,
    HOLD,
    HOMING,
    LOCKED,
    /** After a limit alarm, nothing but a reset is heard. */
    SILENT
  }

  VirtualGrbl(Map<Character, Axis> limits, Workshop workshop, Cable toHost) {
    super(workshop, new Steppers(limits, List.of("XYZABC"), 0, workshop), toHost, "\r\n");
  }

  @Override
  void powerUp() {
    dropWork();
    workshop.losePower();
    state = State.LOCKED;
    reset();
  }

  private void reset() {
    if (state == State.SILENT) {
      say("ok");
    } else if (steppers.isMoving() || state == State.HOMING) {
      say(state == State.HOMING ? "ALARM:6" : "ALARM:3");
      state = State.LOCKED;
    }
    dropWork();
    workshop.outputsOff();
    steppers.rename(shifted(steppers.target(), 1));
    workOffset.clear();
    offsetReported = false;
    input.setLength(0);
    feed = 0;
    state = state == State.HOLD || state == State.READY ? State.READY : State.LOCKED;
    say("");
    say("Grbl 1.1h ['$' for help]");
    if (state == State.LOCKED) {
      say("[MSG:'$H'|'$X' to unlock]");
    }
  }

  @Override
  boolean isHeld() {
    return state == State.HOLD;
  }

  @Override
  void receive(char next) {
    if (next == '\u0018') {
      reset();
    } else if (state == State.SILENT) {
      input.setLength(0);
    } else if (next == '?') {
      sayStatus();
    } else if (next == '!' || next == '~') {
      holdOrResume(next == '!');
    } else if (next == '\n' || next == '\r') {
      commands.add(input.toString());
      input.setLength(0);
    } else {
      input.append(next);
    }
  }

  private void holdOrResume(boolean hold) {
    if (hold && state == State.READY) {
      steppers.stop(now());
      state = State.HOLD;
    } else if (!hold && state == State.HOLD) {
      steppers.resume(now());
      state = State.READY;
    }
  }

  private void sayStatus() {
    String name =
        switch (state) {
          case READY -> steppers.isMoving() ? "Run" : "Idle";
          case HOLD -> "Hold:0";
          case HOMING -> "Home";
          case LOCKED, SILENT -> "Alarm";
        };
    String position = axes(shifted(steppers.position(now()), 1), "%2$.3f", ",");
    String offset = "|WCO:" + axes(shifted(limits(axis -> 0), 1), "%2$.3f", ",");
    say("<" + name + "|MPos:" + position + "|FS:0,0" + (offsetReported ? "" : offset) + ">");
    offsetReported = true;
  }

  /** From work to machine coordinates with {@code sign} 1, and back with -1. */
  private Map<Character, Double> shifted(Map<Character, Double> position, int sign) {
    Map<Character, Double> shifted = new LinkedHashMap<>(position);
    shifted.replaceAll((axis, value) -> value + sign * workOffset.getOrDefault(axis, 0.0));
    return shifted;
  }

  @Override
  void work() {
    while (!isWaiting() && !commands.isEmpty() && state != State.HOLD) {
      String command = commands.removeFirst();
      String line = command.replaceAll("\\([^)]*\\)|;.*|\\s", "").toUpperCase(Locale.ROOT);
      int error = line.startsWith("$") || line.isEmpty() ? 0 : check(line);
      if (error != 0) {
        say("error:" + error);
      } else if (line.startsWith("$")) {
        system(line);
      } else {
        execute(command, line);
      }
    }
  }

  /** The number of the line's error, or 0. */
  private int check(String line) {
    if (line.length() > LINE_LENGTH) {
      return 11;
    }
    if (state == State.LOCKED) {
      return 9;
    }
    if (!WORDS.matcher(line).matches()) {
      return line.matches("[A-Z0-9.-]*") ? 2 : 1;
    }
    Set<Character> letters = new HashSet<>(Gcode.words(line).keySet());
    letters.removeIf(c -> "GMFPSN".indexOf(c) >= 0 || steppers.limits().containsKey(c));
    if (!letters.isEmpty() || !KNOWN.containsAll(codes(line))) {
      return 20;
    }
    if (codes(line).contains("G4") && !line.contains("P")) {
      return 28;
    }
    return codes(line).contains("G1") && feed == 0 && !line.contains("F") ? 22 : 0;
  }

  private static List<String> codes(String line) {
    return CODE.matcher(line).results().map(code -> code.group()).toList();
  }

  private void execute(String command, String line) {
    Map<Character, Double> words = Gcode.words(line);
    List<String> codes = codes(line);
    feed = words.getOrDefault('F', feed);
    if (codes.contains("G0") || codes.contains("G1")) {
      move(words, codes.contains("G0") ? Double.POSITIVE_INFINITY : feed);
    } else if (codes.contains("G92")) {
      afterMotion(0, () -> renamed(words));
    } else if (codes.contains("G4") || line.contains("M")) {
      double pause = Math.ceil(words.getOrDefault('P', 0.0) / DWELL_STEP - 1e-6) * DWELL_STEP;
      afterMotion(
          pause,
          () -> {
            workshop.signal(command, now()).ifPresent(this::say);
            say("ok");
          });
    } else {
      say("ok");
    }
  }

  private void move(Map<Character, Double> words, double rate) {
    for (Map.Entry<Character, Axis> axis : steppers.limits().entrySet()) {
      Double target = words.get(axis.getKey());
      if (target != null && !axis.getValue().allows(target)) {
        dropWork();
        say("ALARM:2");
        say("[MSG:Reset to continue]");
        state = State.SILENT;
        return;
      }
    }
    steppers.add(words, rate, Double.POSITIVE_INFINITY, now());
    say("ok");
  }

  private void renamed(Map<Character, Double> words) {
    Map<Character, Double> machine = shifted(steppers.target(), 1);
    steppers.rename(words);
    steppers
        .target()
        .forEach((axis, at) -> workOffset.put(axis, machine.getOrDefault(axis, at) - at));
    offsetReported = false;
    workshop.rename(steppers.target());
    say("ok");
  }

  private void system(String line) {
    switch (line) {
      case "$H" -> {
        state = State.HOMING;
        afterMotion(HOMING_TIME, this::homed);
        return;
      }
      case "$I" -> say("[VER:1.1h.virtual:]");
      case "$$" -> saySettings();
      case "$X" -> {
        say("[MSG:Caution: Unlocked]");
        state = State.READY;
      }
      default -> {
        if (!line.matches("\\$\\d+=[\\d.]+")) {
          say("error:3");
          return;
        }
      }
    }
    say("ok");
  }

  private void homed() {
    workshop.home();
    steppers.rename(shifted(limits(axis -> -PULL_OFF), -1));
    workshop.rename(steppers.target());
    state = State.READY;
    say("ok");
  }

  private void saySettings() {
    List.of("$1=255", "$13=0", "$20=1", "$22=1", "$32=0").forEach(this::say);
    List<ToDoubleFunction<Axis>> rows =
        List.of(axis -> 1000, axis -> 60 * axis.speed(), Axis::accel, a -> a.max() - a.min());
    for (int row = 0; row < rows.size(); row++) {
      int first = 100 + 10 * row;
      limits(rows.get(row))
          .forEach(
              (axis, value) ->
                  say(
                      String.format(
                          Locale.ROOT, "$%d=%.3f", first + "XYZABC".indexOf(axis), value)));
    }
  }
}
