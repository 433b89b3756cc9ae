package org.placewright.bridge.protocol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.placewright.bridge.settings.Dialect;
import org.placewright.execution.rig.RigException;

/**
 * grbl 1.1. Its lines have neither numbers nor checksums, so one that goes unanswered is never sent
 * again: the job stops.
 */
final class Grbl implements Firmware {
  private static final String AXES = "XYZABC";
  private static final String RESET = "\u0018";
  private static final Pattern SETTING = Pattern.compile("\\$(\\d{1,4})=(-?\\d+(?:\\.\\d+)?)");
  private static final double STATUS_PAUSE = 0.05;

  private final Dialect dialect;
  private final Wire wire;

  /** Only some status reports have it, but always the first after a change. */
  private List<Double> workOffset = List.of();

  Grbl(Dialect dialect, Wire wire) {
    this.dialect = dialect;
    this.wire = wire;
  }

  /** Always resets: that empties its buffers, ends a hold or an alarm loop and lifts a cylinder. */
  @Override
  public FirmwareInfo connect() {
    double deadline = wire.now() + dialect.giveUpTime();
    do {
      wire.write("!");
      awaitRest();
      wire.write(RESET);
      if (awaitGreeting()) {
        List<String> report = new ArrayList<>(send("$I", 0));
        report.addAll(send("$$", 0));
        return describe(report);
      }
    } while (wire.now() < deadline);
    throw Faults.noAnswer("grbl");
  }

  /** Then waits for quiet: a board that the port's opening has restarted greets twice. */
  private boolean awaitGreeting() {
    double limit = wire.now() + dialect.giveUpTime();
    double deadline = wire.now() + 2 * dialect.replyTime();
    boolean greeted = false;
    for (var line = wire.read(deadline); line.isPresent(); line = wire.read(deadline)) {
      if (GrblReply.parse(line.get()).kind() == GrblReply.Kind.RESTART) {
        greeted = true;
        deadline = wire.now() + dialect.replyTime() / 4;
      }
      if (wire.now() > limit) {
        break;
      }
    }
    return greeted;
  }

  static FirmwareInfo describe(List<String> report) {
    Map<Integer, Double> settings = new HashMap<>();
    String name = "grbl";
    for (String line : report) {
      Matcher setting = SETTING.matcher(line);
      if (setting.matches()) {
        settings.put(Integer.valueOf(setting.group(1)), Double.valueOf(setting.group(2)));
      } else if (line.startsWith("[VER:")) {
        name = "grbl " + line.split("[:\\]]", -1)[1];
      }
    }
    if (settings.getOrDefault(13, 0.0) != 0 || settings.getOrDefault(32, 0.0) != 0) {
      throw new RigException(
          "grbl is set to report inches ($13) or to laser mode ($32).",
          "Send it $13=0 and $32=0 from a serial terminal.");
    }
    List<String> warnings = new ArrayList<>();
    if (settings.getOrDefault(22, 1.0) == 0) {
      warnings.add("Homing is switched off in grbl. Fit switches and set $22=1.");
    }
    if (settings.getOrDefault(1, 255.0) != 255) {
      warnings.add("grbl lets go of its motors between moves. Set $1=255.");
    }
    return new FirmwareInfo(
        name,
        perAxis(settings, 100, 1),
        perAxis(settings, 110, 60),
        perAxis(settings, 120, 1),
        Map.of(),
        Map.of(),
        perAxis(settings, 130, 1),
        warnings);
  }

  private static Map<Character, Double> perAxis(
      Map<Integer, Double> settings, int first, double divisor) {
    Map<Character, Double> values = new LinkedHashMap<>();
    for (int axis = 0; axis < AXES.length(); axis++) {
      Double value = settings.get(first + axis);
      if (value != null) {
        values.put(AXES.charAt(axis), value / divisor);
      }
    }
    return values;
  }

  @Override
  public List<String> send(String command, double seconds) {
    watch();
    wire.write(command + "\n");
    double limit = 2 * seconds + dialect.giveUpTime();
    double deadline = wire.now() + limit;
    List<String> printed = new ArrayList<>();
    for (var line = wire.read(deadline); line.isPresent(); line = wire.read(deadline)) {
      GrblReply reply = heed(line.get());
      if (reply.kind() == GrblReply.Kind.OK) {
        return printed;
      }
      if (reply.kind() == GrblReply.Kind.ERROR) {
        throw Faults.refused(command, reply.meaning());
      }
      if (wire.now() > deadline) {
        break;
      }
      printed.add(line.get());
    }
    throw Faults.overdue(command, limit);
  }

  /** grbl reports only where it is now, so this waits for it to arrive. */
  @Override
  public Map<Character, Double> position(double seconds) {
    send(dialect.settle(), seconds);
    wire.write("?");
    double deadline = wire.now() + dialect.replyTime();
    for (var line = wire.read(deadline); line.isPresent(); line = wire.read(deadline)) {
      GrblReply reply = heed(line.get());
      if (reply.kind() == GrblReply.Kind.STATUS) {
        return workPosition(reply);
      }
    }
    return Map.of();
  }

  private Map<Character, Double> workPosition(GrblReply status) {
    List<Double> work = status.field("WPos");
    List<Double> machine = status.field("MPos");
    Map<Character, Double> position = new LinkedHashMap<>();
    for (int axis = 0; axis < AXES.length(); axis++) {
      if (axis < work.size()) {
        position.put(AXES.charAt(axis), work.get(axis));
      } else if (axis < machine.size() && axis < workOffset.size()) {
        position.put(AXES.charAt(axis), machine.get(axis) - workOffset.get(axis));
      }
    }
    return position;
  }

  @Override
  public void watch() {
    for (var line = wire.read(0); line.isPresent(); line = wire.read(0)) {
      heed(line.get());
    }
  }

  private GrblReply heed(String line) {
    GrblReply reply = GrblReply.parse(line);
    if (reply.kind() == GrblReply.Kind.RESTART) {
      throw Faults.restarted();
    }
    if (reply.kind() == GrblReply.Kind.ALARM) {
      throw new RigException(
          "The controller raised " + reply.meaning() + ".",
          "Check the switches and that the axes run free, then resume the job; it homes first.");
    }
    if (reply.kind() == GrblReply.Kind.STATUS && !reply.field("WCO").isEmpty()) {
      workOffset = reply.field("WCO");
    }
    return reply;
  }

  /** A hold brakes without losing steps, but homing ignores it. */
  @Override
  public void stop(boolean homing) {
    wire.halt(homing ? RESET : "!");
  }

  /** A held grbl would go on at the press of its start button; the reset forgets the move. */
  @Override
  public void finishStop() {
    awaitRest();
    wire.writeUrgent(RESET);
  }

  private void awaitRest() {
    double deadline = wire.now() + dialect.replyTime();
    while (wire.now() < deadline) {
      wire.writeUrgent("?");
      double again = wire.now() + STATUS_PAUSE;
      for (var line = wire.readUrgent(again); line.isPresent(); line = wire.readUrgent(again)) {
        GrblReply reply = GrblReply.parse(line.get());
        boolean status = reply.kind() == GrblReply.Kind.STATUS;
        if (status && !reply.state().matches("Run|Jog|Hold:1|Door:[23]")) {
          return;
        }
        if (wire.now() > again) {
          break;
        }
      }
    }
  }
}
