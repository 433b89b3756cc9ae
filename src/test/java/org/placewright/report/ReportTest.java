package org.placewright.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.execution.Loss;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;
import org.placewright.motion.Scheduler;
import org.placewright.planning.PlanResult;
import org.placewright.planning.start.Baseline;
import org.placewright.report.Block.Bar;
import org.placewright.report.Block.Figure;
import org.placewright.report.Block.Note;
import org.placewright.simulation.BatchResult;
import org.placewright.simulation.ReelUse;
import org.placewright.support.Wording;
import org.placewright.testing.RandomJobs;
import org.placewright.testing.RandomJobs.Kind;

class ReportTest {
  /** 2 s of picks, 4 s of places and 2 s of travel. */
  private final Plan plan = SmallPlans.oneTrip("demo", 0, "R10", "R2");

  @Test
  void headlineSetsThePlanBesideBaselineAndBoundInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(Report.of(result(10, 6)).content().headline())
          .extracting(Figure::value, Figure::remark)
          .containsExactly(
              tuple("8.00 s", "one board, without transfer"),
              tuple("900", "450 boards an hour"),
              tuple("1", "2 placed a trip"),
              tuple("10.00 s", "this plan is 20.0% shorter"),
              tuple("6.00 s", "no plan is shorter; gap 25.0%"));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void planFromFileHasNoBaselineOrBound() {
    assertThat(Report.of(plan).content().headline())
        .extracting(Figure::label)
        .containsExactly("Cycle time", "Parts per hour", "Trips");
  }

  @Test
  void timeIsSplitByActivityAndEachSettingIsPriced() {
    List<Block> charts = section(Report.of(plan), "Where the time goes").blocks();

    assertThat(((Block.Bars) charts.get(0)).bars())
        .extracting(Bar::label, Bar::text)
        .containsExactly(
            tuple("Place", "4.00 s · 50.0%"),
            tuple("Travel", "2.00 s · 25.0%"),
            tuple("Pick", "2.00 s · 25.0%"));
    // A fifth of 4 s, a fifth of 2 s, and 2 s less 2 s / 1.2.
    assertThat(((Block.Bars) charts.get(1)).bars())
        .extracting(Bar::label, Bar::text)
        .containsExactly(
            tuple("Place time", "0.80 s · 10.0%"),
            tuple("Pick time", "0.40 s · 5.0%"),
            tuple("Gantry speed", "0.33 s · 4.2%"));
  }

  @Test
  void slowTapeIsNamedOnlyWhenTheHeadWaitsForIt() {
    Plan waiting = SmallPlans.oneTrip("demo", 2, "R1", "R2");

    assertThat(advice(Report.of(waiting)).get(0))
        .isEqualTo(
            new Note(
                "Load another reel of demo 0603",
                "The head waits 2.00 s (20.0% of the cycle) for its tape to advance."
                    + " Raise feeders-per-part in the profile to allow it."));
    assertThat(advice(Report.of(plan))).noneMatch(note -> note.advice().contains("reel"));
  }

  @Test
  void gangHeadFedFromOneReelIsToldToSpreadIt() {
    Plan oneReel = baseline(RandomJobs.board(1, 12, 1), Kind.INLINE);

    assertThat(advice(Report.of(oneReel)))
        .filteredOn(note -> note.advice().equals("Spread V0 P0 over more reels"))
        .singleElement()
        .extracting(Note::evidence)
        .asString()
        .startsWith("One reel gives 12 parts, one at a time, and a pick fills 1 of 6 spindles");
  }

  @Test
  void nozzleAdviceNamesTheLeastUsedNozzle() {
    List<Placement> sites = new ArrayList<>(RandomJobs.board(1, 3, 1).placements());
    sites.add(new Placement("U1", Part.plain("MCU", "QFP", "large", 8), new Point(5, 5), 0));

    Note first = advice(Report.of(baseline(Board.of("demo", sites), Kind.SEQUENTIAL))).get(0);

    assertThat(first.advice()).isEqualTo("Use fewer kinds of nozzle");
    assertThat(first.evidence())
        .startsWith("2 nozzle changes")
        .contains("“large”, makes 1 placement:");
  }

  @Test
  void onlyPlanNearItsBoundIsCalledFinal() {
    String keep = "Keep this order of work";

    assertThat(advice(Report.of(result(10, 7.9)))).extracting(Note::advice).contains(keep);
    assertThat(advice(Report.of(result(10, 6)))).extracting(Note::advice).doesNotContain(keep);
  }

  @Test
  void loadingSheetHasUsedAndFixedFeedersInSlotOrder() {
    Feeder fixed = new Feeder(new PartId("1u", "0805"), "demo", 4, 8);
    Plan withFixed =
        new Plan(
            plan.machine().toBuilder().feeders(List.of(fixed)).build(),
            plan.board(),
            plan.setup(),
            plan.steps());

    List<Block> sheet = section(Report.of(withFixed), "Feeder loading sheet").blocks();

    assertThat(sheet).contains(new Block.Text("Nozzles at the start: small on spindles 1–2."));
    assertThat(((Block.Table) sheet.get(2)).rows())
        .containsExactly(
            List.of("", "demo", "1–2", "demo", "0603", "12 mm", "small", "2", "R2, R10"),
            List.of("", "demo", "4", "1u", "0805", "8 mm", "", "0", "not used; leave in place"));
  }

  @Test
  void batchLeadsWithItsMedianAndItsLargestLoss() {
    ReelUse reel = new ReelUse(plan.setup().feeders().get(0), 1000, 3, 4, Optional.empty());
    BatchResult batch =
        new BatchResult(
            "shop",
            500,
            1,
            8,
            List.of(4900.0, 5000.0, 5100.0),
            1000,
            0,
            3,
            Map.of(Loss.TRANSFER, 400.0, Loss.REFILLS, 590.0, Loss.MISPICKS, 10.0),
            List.of(reel));

    Report report = Report.of(plan).addBatch(batch);

    assertThat(report.content().headline().get(0))
        .isEqualTo(
            new Figure("Batch of 500 boards", "1 h 23 min", "95% of runs end by 1 h 25 min"));
    assertThat(advice(report))
        .extracting(Note::advice)
        .startsWith("Use larger reels, or load spares", "Put more boards on a panel")
        .noneMatch(advice -> advice.contains("pick positions"));
    assertThat(advice(report).get(0).evidence())
        .isEqualTo(
            "9 min 50 s (11.8% of the batch) goes to waiting for refills."
                + " The worst feeder, demo:1 (demo 0603), needs 4.0 refills a batch on average.");
  }

  @Test
  void severalPlansAndFurtherSectionsComeBeforeTheSheets() {
    Report report =
        new Report("Line", "")
            .addPlan("First", plan)
            .addPlan("Second", plan)
            .add(Section.of("Balance", new Block.Text("even")));

    assertThat(report.content().sections())
        .extracting(Section::title)
        .containsExactly(
            "First", "Second", "Balance", "Loading sheet: First", "Loading sheet: Second");
  }

  @Test
  void histogramCountsEverySampleBetweenRoundEdges() {
    Histogram spread = Histogram.of("", "", List.of(10.5, 11.0, 11.5, 17.9), List.of());
    Histogram alike = Histogram.of("", "", List.of(7.0, 7.0), List.of());

    assertThat(spread).isEqualTo(new Histogram("", "", 10, 2, List.of(3, 0, 0, 1), List.of()));
    assertThat(alike.counts()).containsExactly(2);
  }

  @Test
  void durationsRoundIntoTheNextUnit() {
    assertThat(List.of(41.24, 59.7, 725.0, 3599.8, 7190.0, -3.0).stream().map(Wording::duration))
        .containsExactly("41.2 s", "1 min 00 s", "12 min 05 s", "1 h 00 min", "2 h 00 min", "−3 s");
  }

  @Test
  void bundleRefusesModuleSyntaxThatItCannotJoin() {
    assertThatThrownBy(() -> ScriptBundle.of("a.js", path -> "export default 1;\n"))
        .hasMessage("a.js cannot be bundled: export default 1;");
  }

  private static Plan baseline(Board board, Kind kind) {
    Machine machine = RandomJobs.machine(kind);
    return Scheduler.greedy(machine, board, Baseline.sequence(board, machine));
  }

  private PlanResult result(double baseline, double bound) {
    return new PlanResult(plan, baseline, bound, Optional.empty(), List.of());
  }

  private static List<Note> advice(Report report) {
    return ((Block.Notes) section(report, "What to change").blocks().get(0)).notes();
  }

  private static Section section(Report report, String title) {
    return report.content().sections().stream()
        .filter(section -> section.title().equals(title))
        .findFirst()
        .orElseThrow();
  }
}
