package org.placewright.simulation;

import java.util.Arrays;
import java.util.List;
import org.placewright.board.Point;
import org.placewright.execution.rig.Command;
import org.placewright.execution.rig.Move;
import org.placewright.machine.Body;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;

/**
 * The machine's moving parts as concurrent resources: gantry, head, each spindle, each bank, each
 * feeder and the table. Every time comes from the machine's timing model.
 */
final class Mechanics {
  private static final int GANTRY = 0;
  private static final int HEAD = 1;

  private final Machine machine;
  private final Head head;
  private final EventQueue queue;
  private final Point[] offsets;
  private final double[] angles;
  private final int firstCarrier;
  private final int firstFeeder;
  private Point gantry;
  private int working = 1;
  private double speed = 1;

  Mechanics(Machine machine, int feeders) {
    this.machine = machine;
    head = machine.head();
    offsets = new Point[machine.banks().size() - Command.TABLE];
    angles = new double[head.spindles() + 1];
    firstCarrier = HEAD + angles.length;
    firstFeeder = firstCarrier + offsets.length;
    queue = new EventQueue(firstFeeder + feeders);
    gantry = machine.gantry().home();
    Arrays.fill(offsets, Point.ZERO);
  }

  EventQueue queue() {
    return queue;
  }

  void setSpeed(double share) {
    speed = share;
  }

  /** Sets every body that the command needs going, and waits for the last of them. */
  void reach(Command command, double carrySpeed) {
    moveGantry(command.gantry(), carrySpeed);
    if (command.kind() != Action.Kind.PARK) {
      index(command.action().spindle());
    }
    if (command.carrier() != Command.NO_CARRIER) {
      carry(command.carrier(), command.offset());
    }
    if (head.rotation().isPresent()) {
      turnFor(command);
    }
    if (command.carrier() != Command.NO_CARRIER) {
      queue.await(firstCarrier + command.carrier() - Command.TABLE);
    }
    if (command.kind() == Action.Kind.PICK) {
      for (int i = 0; i < command.parts().size(); i++) {
        queue.await(firstFeeder + command.parts().get(i).feeder());
      }
    }
    queue.await(HEAD);
    queue.await(GANTRY);
  }

  void dwell(double seconds) {
    queue.occupy(HEAD, seconds);
    queue.await(HEAD);
  }

  void advanceFeeders(Command pick) {
    if (pick.carrier() != Command.NO_CARRIER) {
      double seconds = machine.banks().get(pick.carrier()).advanceTime();
      for (int i = 0; i < pick.parts().size(); i++) {
        queue.occupy(firstFeeder + pick.parts().get(i).feeder(), seconds);
      }
    }
  }

  void begin(List<Move> moves) {
    for (int i = 0; i < moves.size(); i++) {
      if (moves.get(i) instanceof Move.Carry carry) {
        carry(carry.carrier(), carry.offset());
      } else if (moves.get(i) instanceof Move.Turn turn) {
        turn(turn.spindle(), turn.degrees());
      }
    }
  }

  void driveHome() {
    moveGantry(machine.gantry().home(), 1);
    index(1);
    carry(Command.TABLE, Point.ZERO);
    for (int bank = 0; bank < machine.banks().size(); bank++) {
      carry(bank, Point.ZERO);
    }
    for (int resource = 0; resource < firstFeeder; resource++) {
      queue.await(resource);
    }
  }

  /** The return to the start of a cycle counts as part of the board transfer. */
  void transferBoard(double seconds) {
    dwell(seconds);
    working = 1;
    Arrays.fill(offsets, Point.ZERO);
    Arrays.fill(angles, 0);
  }

  private void moveGantry(Point to, double carrySpeed) {
    queue.occupy(GANTRY, machine.gantryTime(gantry, to, carrySpeed * speed));
    gantry = to;
  }

  private void index(int spindle) {
    queue.occupy(HEAD, head.indexTime(working, spindle) / speed);
    working = spindle;
  }

  private void carry(int carrier, Point to) {
    int slot = carrier - Command.TABLE;
    if (!offsets[slot].equals(to)) {
      Body body =
          carrier == Command.TABLE ? machine.table().body() : machine.banks().get(carrier).body();
      queue.occupy(firstCarrier + slot, machine.carrierTime(body, offsets[slot], to) / speed);
      offsets[slot] = to;
    }
  }

  private void turnFor(Command command) {
    int spindle = command.action().spindle();
    switch (command.kind()) {
      case PICK -> {
        command.parts().forEach(part -> turn(part.spindle(), 0));
        command.parts().forEach(part -> queue.await(HEAD + part.spindle()));
      }
      case CHANGE -> turn(spindle, 0);
      case INSPECT, PLACE, LIFT -> turn(spindle, command.parts().get(0).placement().rotation());
      case DISCARD, PARK -> {
        return;
      }
    }
    queue.await(HEAD + spindle);
  }

  private void turn(int spindle, double degrees) {
    if (angles[spindle] != degrees) {
      queue.occupy(HEAD + spindle, head.turnTime(angles[spindle], degrees) / speed);
      angles[spindle] = degrees;
    }
  }
}
