package org.placewright.line.family;

import java.util.List;
import org.placewright.machine.Feeder;
import org.placewright.planning.PlanResult;

/**
 * Boards that run on one set-up.
 *
 * @param reels those to load, beside the machine's own fixed feeders
 * @param changeover seconds to load it
 */
public record Group(List<Member> members, List<Feeder> reels, double changeover) {
  /**
   * A lot with its plan on the group's set-up.
   *
   * @param ownTime its cycle time with a set-up of its own
   */
  public record Member(Lot lot, PlanResult result, double ownTime) {
    public double cycleTime() {
      return result.plan().cycleTime();
    }

    /** Seconds that sharing adds to the whole lot. */
    public double sharingCost() {
      return lot.quantity() * (cycleTime() - ownTime);
    }
  }

  public Group {
    members = List.copyOf(members);
    reels = List.copyOf(reels);
  }

  /** Seconds to place all its lots. */
  public double runTime() {
    return members.stream()
        .mapToDouble(member -> member.lot().quantity() * member.cycleTime())
        .sum();
  }
}
