package org.placewright.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.placewright.machine.Bank;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;
import org.placewright.motion.Setup;

/** Gives a plan second reels, which it does not use until the first ones fail. */
public final class SpareFeeders {
  private SpareFeeders() {}

  /** For the first few parts on reels, at the far end of the last bank where there is room. */
  public static Plan add(Plan plan, int parts) {
    Machine machine = plan.machine();
    Bank bank = machine.banks().get(machine.banks().size() - 1);
    List<Feeder> feeders = new ArrayList<>(plan.setup().feeders());
    List<Feeder> singles =
        feeders.stream()
            .filter(
                feeder ->
                    machine.bank(feeder.bank()).isPresent()
                        && bank.slotsFor(feeder.tapeWidth()) == 1)
            .filter(
                feeder ->
                    feeders.stream().filter(other -> other.part().equals(feeder.part())).count()
                        == 1)
            .limit(parts)
            .toList();
    for (Feeder feeder : singles) {
      IntStream.iterate(bank.slots(), slot -> slot > 0, slot -> slot - 1)
          .filter(slot -> isFree(bank, slot, feeders) && isFree(bank, slot, machine.feeders()))
          .filter(
              slot ->
                  IntStream.rangeClosed(1, machine.head().spindles())
                      .allMatch(
                          spindle -> machine.reaches(spindle, bank.pickPoint(slot), bank.body())))
          .findFirst()
          .ifPresent(
              slot ->
                  feeders.add(new Feeder(feeder.part(), bank.name(), slot, feeder.tapeWidth())));
    }
    return new Plan(
        machine.toBuilder().feedersPerPart(2).build(),
        plan.board(),
        new Setup(feeders, plan.setup().nozzles()),
        plan.steps());
  }

  private static boolean isFree(Bank bank, int slot, List<Feeder> feeders) {
    return feeders.stream()
        .filter(feeder -> feeder.bank().equals(bank.name()))
        .noneMatch(
            feeder ->
                slot >= feeder.slot() && slot < feeder.slot() + bank.slotsFor(feeder.tapeWidth()));
  }
}
