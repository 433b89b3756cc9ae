package org.placewright.execution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.placewright.board.Point;
import org.placewright.execution.rig.Command;
import org.placewright.execution.rig.Handled;
import org.placewright.execution.rig.Move;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;
import org.placewright.motion.MachineState;

/** What the runner knows of the machine: where its bodies are, and what each spindle carries. */
final class HeadState {
  /** Why a spindle's load must go to the bin, and what the time for that counts as. */
  record Scrap(String reason, Loss cause) {}

  private final Machine machine;
  private final String[] nozzles;
  private final @Nullable Handled[] loads;
  private final @Nullable Scrap[] scrap;
  private final boolean[] inspected;
  private final Point[] headings;
  private final double slowestPart;
  private int scrapCount;
  private Point gantry;
  private int working = 1;

  HeadState(Job job) {
    machine = job.machine();
    int size = machine.head().spindles() + 1;
    nozzles = job.plan().setup().nozzles().toArray(String[]::new);
    loads = new Handled[size];
    scrap = new Scrap[size];
    inspected = new boolean[size];
    headings = new Point[machine.banks().size() - Command.TABLE];
    Arrays.fill(headings, Point.ZERO);
    gantry = machine.gantry().home();
    slowestPart =
        IntStream.range(0, job.size()).mapToDouble(i -> job.at(i).part().speed()).min().orElse(1);
  }

  int spindles() {
    return nozzles.length;
  }

  String nozzle(int spindle) {
    return nozzles[spindle - 1];
  }

  boolean wears(List<String> wanted) {
    return Arrays.asList(nozzles).equals(wanted);
  }

  void wear(int spindle, String nozzle) {
    nozzles[spindle - 1] = nozzle;
  }

  /** The part as it was picked or lifted; null when the spindle is empty or its load unknown. */
  @Nullable Handled load(int spindle) {
    return loads[spindle];
  }

  /** Whether this part is on its spindle and still good. */
  boolean holds(Handled part) {
    Handled load = loads[part.spindle()];
    return load != null && load.index() == part.index() && scrap[part.spindle()] == null;
  }

  boolean isEmpty() {
    return Arrays.stream(loads).allMatch(Objects::isNull);
  }

  void take(Handled part) {
    loads[part.spindle()] = part;
    inspected[part.spindle()] = false;
  }

  void passInspection(int spindle) {
    inspected[spindle] = true;
  }

  void release(int spindle) {
    loads[spindle] = null;
    if (scrap[spindle] != null) {
      scrap[spindle] = null;
      scrapCount--;
    }
  }

  /** Marks whatever the spindle may hold for the bin. */
  void condemn(int spindle, Scrap why) {
    if (scrap[spindle] == null) {
      scrap[spindle] = why;
      scrapCount++;
    }
  }

  @Nullable Scrap scrap(int spindle) {
    return scrap[spindle];
  }

  /** A spindle whose load must go to the bin; 0 when there is none. */
  int firstScrap() {
    for (int spindle = 1; scrapCount > 0 && spindle < scrap.length; spindle++) {
      if (scrap[spindle] != null) {
        return spindle;
      }
    }
    return 0;
  }

  /** The least speed share on the head. An unknown load counts as the board's heaviest part. */
  double carrySpeed() {
    double speed = 1;
    for (int spindle = 1; slowestPart < 1 && spindle < loads.length; spindle++) {
      Handled load = loads[spindle];
      if (load != null) {
        speed = Math.min(speed, load.placement().part().speed());
      } else if (scrap[spindle] != null) {
        speed = slowestPart;
      }
    }
    return speed;
  }

  /** Where a carrier stands, or is on its way to. */
  Point heading(int carrier) {
    return headings[carrier - Command.TABLE];
  }

  void arrive(Command command) {
    gantry = command.gantry();
    headings[command.carrier() - Command.TABLE] = command.offset();
    if (command.kind() != Action.Kind.PARK) {
      working = command.action().spindle();
    }
  }

  void follow(List<Move> moves) {
    for (int i = 0; i < moves.size(); i++) {
      if (moves.get(i) instanceof Move.Carry carry) {
        headings[carry.carrier() - Command.TABLE] = carry.offset();
      }
    }
  }

  boolean isParked() {
    return gantry.equals(machine.gantry().home());
  }

  void home() {
    gantry = machine.gantry().home();
    working = 1;
    Arrays.fill(headings, Point.ZERO);
  }

  MachineState snapshot() {
    List<MachineState.Held> held = new ArrayList<>();
    for (int spindle = 1; spindle < loads.length; spindle++) {
      Handled load = loads[spindle];
      if (load != null) {
        held.add(new MachineState.Held(spindle, load.placement().ref(), inspected[spindle]));
      }
    }
    Map<String, Point> banks = new HashMap<>();
    for (int bank = 0; bank < machine.banks().size(); bank++) {
      banks.put(machine.banks().get(bank).name(), heading(bank));
    }
    return new MachineState(gantry, working, List.of(nozzles), held, banks, heading(Command.TABLE));
  }
}
