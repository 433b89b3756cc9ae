package org.placewright.planning.start.tasks;

import java.util.BitSet;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.machine.Body;
import org.placewright.machine.Machine;

/** Which spindles can get where, as sets of spindle numbers. */
public final class Reach {
  private Reach() {}

  public static BitSet over(Machine machine, Point point, Body carrier) {
    BitSet spindles = new BitSet();
    for (int spindle = 1; spindle <= machine.head().spindles(); spindle++) {
      spindles.set(spindle, machine.reaches(spindle, point, carrier));
    }
    return spindles;
  }

  /** The spindles that can show a part to the camera and then put it on this site. */
  public static BitSet placing(Machine machine, Placement placement) {
    BitSet spindles = over(machine, site(machine, placement), machine.table().body());
    machine.camera().ifPresent(camera -> spindles.and(over(machine, camera.at(), Body.FIXED)));
    return spindles;
  }

  /** The spindles that can change their nozzle. */
  public static BitSet changing(Machine machine) {
    return machine
        .changer()
        .map(changer -> over(machine, changer.at(), Body.FIXED))
        .orElseGet(BitSet::new);
  }

  public static Point site(Machine machine, Placement placement) {
    return machine.table().origin().plus(placement.position());
  }

  public static BitSet both(BitSet some, BitSet others) {
    BitSet common = (BitSet) some.clone();
    common.and(others);
    return common;
  }
}
