package org.placewright.report.floor;

import static org.placewright.support.Wording.count;
import static org.placewright.support.Wording.duration;
import static org.placewright.support.Wording.percent;
import static org.placewright.support.Wording.seconds;
import static org.placewright.support.Wording.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.placewright.line.family.FamilyPlan;
import org.placewright.line.family.Group;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.report.Block;
import org.placewright.report.Block.Figure;
import org.placewright.report.Section;
import org.placewright.support.Wording;

/** A family's set-ups, and what sharing them costs and saves. */
public final class FamilyFindings {
  private FamilyFindings() {}

  public static Findings of(FamilyPlan family, Machine machine) {
    int boards = family.groups().stream().mapToInt(group -> group.members().size()).sum();
    List<Section> sections = new ArrayList<>(List.of(costs(family)));
    for (Group group : family.groups()) {
      sections.add(setup(sections.size(), group));
    }
    return new Findings(
        "A family of " + count(boards, "board") + " on " + machine.name(),
        count(
                family.groups().stream()
                    .flatMap(group -> group.members().stream())
                    .mapToDouble(m -> m.lot().quantity())
                    .sum(),
                "board")
            + " to build",
        List.of(
            new Figure("Set-ups", whole(family.groups().size()), fewest(family)),
            new Figure(
                "Total time",
                duration(family.total()),
                duration(family.changeover()) + " of it for changeovers"),
            new Figure(
                "Saving",
                duration(family.separateTotal() - family.total()),
                "against " + duration(family.separateTotal()) + " with a set-up for each board")),
        sections);
  }

  private static String fewest(FamilyPlan family) {
    String fewest = family.fewestProven() ? "the fewest that fit" : "the fewest found";
    return family.fewestGroups() == family.groups().size()
        ? fewest
        : fewest
            + ", "
            + family.fewestGroups()
            + ", would take "
            + duration(family.fewestTotal() - family.total())
            + " longer";
  }

  private static Section costs(FamilyPlan family) {
    List<List<String>> rows = new ArrayList<>();
    for (int setup = 1; setup <= family.groups().size(); setup++) {
      for (Group.Member member : family.groups().get(setup - 1).members()) {
        rows.add(
            List.of(
                member.lot().board().name(),
                whole(setup),
                whole(member.lot().quantity()),
                seconds(member.ownTime()),
                seconds(member.cycleTime()),
                percent(member.cycleTime() - member.ownTime(), member.ownTime()),
                duration(member.sharingCost())));
      }
    }
    return Section.of(
        "What sharing costs each board",
        Findings.table(
            rows,
            "Board",
            ">Set-up",
            ">Quantity",
            ">Cycle alone",
            ">Cycle shared",
            ">Slower by",
            ">For the lot"));
  }

  private static Section setup(int number, Group group) {
    List<List<String>> rows = new ArrayList<>();
    for (Feeder reel : group.reels()) {
      String users =
          group.members().stream()
              .filter(member -> member.result().plan().setup().feeders().contains(reel))
              .map(member -> member.lot().board().name())
              .collect(Collectors.joining(", "));
      rows.add(
          List.of(
              reel.bank(),
              whole(reel.slot()),
              reel.part().value(),
              reel.part().packageName(),
              Wording.tenths(reel.tapeWidth()),
              users));
    }
    return Section.sheet(
        "Set-up " + number,
        new Block.Text(
            count(rows.size(), "reel")
                + " to load; the changeover takes "
                + duration(group.changeover())
                + "."),
        Findings.table(rows, "Bank", ">Slot", "Value", "Package", ">Tape mm", "Used by"));
  }
}
