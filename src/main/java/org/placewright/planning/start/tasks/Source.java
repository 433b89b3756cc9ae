package org.placewright.planning.start.tasks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.placewright.board.Point;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;

/**
 * A reel's pick position or one pocket of a tray.
 *
 * @param spindles those that can get over it
 */
public record Source(String name, int slot, Point at, Optional<Bank> bank, BitSet spindles) {

  public static Source reel(Machine machine, Bank bank, int slot) {
    Point at = bank.pickPoint(slot);
    return new Source(
        bank.name(), slot, at, Optional.of(bank), Reach.over(machine, at, bank.body()));
  }

  /** The one position of a reel, or every pocket of a tray. */
  public static List<Source> of(Machine machine, Feeder feeder) {
    Optional<Bank> bank = machine.bank(feeder.bank());
    if (bank.isPresent()) {
      return List.of(reel(machine, bank.get(), feeder.slot()));
    }
    List<Source> pockets = new ArrayList<>();
    for (Point at : machine.tray(feeder.bank()).orElseThrow().pockets()) {
      BitSet spindles = Reach.over(machine, at, Body.FIXED);
      pockets.add(new Source(feeder.bank(), pockets.size() + 1, at, Optional.empty(), spindles));
    }
    return pockets;
  }

  public boolean isReel() {
    return bank.isPresent();
  }
}
