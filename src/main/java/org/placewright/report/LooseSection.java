package org.placewright.report;

import java.util.List;
import java.util.Optional;
import org.placewright.motion.Plan;
import org.placewright.planning.LooseParts;
import org.placewright.report.Block.Column;
import org.placewright.support.Wording;

/** The parts that a plan takes from trays and cut strips. */
final class LooseSection {
  private static final List<Column> COLUMNS =
      List.of(
          Column.text("Part"),
          Column.number("From pockets"),
          Column.number("Most on the head"),
          Column.number("Approximation"),
          Column.number("Lower bound"));

  private LooseSection() {}

  static Optional<Section> of(Plan plan) {
    List<List<String>> rows = LooseParts.uses(plan).stream().map(LooseSection::row).toList();
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Section.of(
            "Loose parts",
            new Block.Table("", COLUMNS, rows),
            new Block.Text(
                "The times are of travel alone, from home through this part's pockets and sites, for a head that is one point. The planner interleaves picks and places where that beats whole trips.")));
  }

  private static List<String> row(LooseParts.Use use) {
    return List.of(
        use.part().toString(),
        Wording.whole(use.placements()),
        Wording.whole(use.mostHeld()),
        use.approximation().map(Wording::seconds).orElse(""),
        use.lowerBound().map(Wording::seconds).orElse(""));
  }
}
