package org.placewright.line.family;

import java.util.List;
import org.placewright.motion.Plan;

/**
 * The set-ups for a family of boards. Totals are seconds of changeover and placing together.
 *
 * @param groups the fewest that fit, less any board that is better off with a set-up of its own
 * @param fewestProven false if the search for fewer groups was cut short
 * @param fewestTotal with the fewest groups
 * @param separateTotal with a set-up for each board
 */
public record FamilyPlan(
    List<Group> groups,
    int fewestGroups,
    boolean fewestProven,
    double fewestTotal,
    double separateTotal) {
  public FamilyPlan {
    groups = List.copyOf(groups);
  }

  public Plan planOf(Lot lot) {
    return groups.stream()
        .flatMap(group -> group.members().stream())
        .filter(member -> member.lot().equals(lot))
        .findFirst()
        .orElseThrow()
        .result()
        .plan();
  }

  public double changeover() {
    return groups.stream().mapToDouble(Group::changeover).sum();
  }

  public double total() {
    return changeover() + groups.stream().mapToDouble(Group::runTime).sum();
  }
}
