package org.placewright.planning.trips;

import org.placewright.machine.Feeder;
import org.placewright.motion.Pick;

/** A bank's slot or a tray's pocket. */
public record Source(String bank, int slot) {
  public static Source of(Feeder feeder) {
    return new Source(feeder.bank(), feeder.slot());
  }

  public static Source of(Pick pick) {
    return new Source(pick.bank(), pick.slot());
  }
}
