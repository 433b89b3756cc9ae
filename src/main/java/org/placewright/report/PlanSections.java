package org.placewright.report;

import static org.placewright.support.Wording.count;
import static org.placewright.support.Wording.percent;
import static org.placewright.support.Wording.seconds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.placewright.board.Board;
import org.placewright.machine.Head;
import org.placewright.motion.Plan;
import org.placewright.motion.TimeBreakdown;
import org.placewright.motion.TripNumbers;
import org.placewright.planning.PlanResult;
import org.placewright.report.Block.Bar;
import org.placewright.report.Block.Bars;
import org.placewright.report.Block.Figure;
import org.placewright.report.Block.Tone;
import org.placewright.support.Spelling;
import org.placewright.support.Wording;

/** The figures and charts about one plan. */
final class PlanSections {
  private PlanSections() {}

  static String name(Plan plan) {
    return plan.board().name() + " on " + plan.machine().name();
  }

  static String describe(Plan plan) {
    Board board = plan.board();
    Head head = plan.machine().head();
    List<String> facts = new ArrayList<>();
    facts.add(
        count(board.placements().size(), "placement")
            + " of "
            + count(board.parts().size(), "part type"));
    if (!board.removals().isEmpty()) {
      facts.add(count(board.removals().size(), "part") + " to lift off");
    }
    facts.add(Spelling.of(board.side()) + " side");
    facts.add(Spelling.of(head.kind()) + " head with " + count(head.spindles(), "spindle"));
    return String.join(" · ", facts);
  }

  static List<Figure> figures(Plan plan) {
    double cycle = plan.cycleTime();
    double boardsPerHour = cycle == 0 ? 0 : 3600 / cycle;
    int parts = plan.board().placements().size();
    int trips = TripNumbers.count(plan);
    return List.of(
        new Figure("Cycle time", seconds(cycle), "one board, without transfer"),
        new Figure(
            "Parts per hour",
            Wording.whole(parts * boardsPerHour),
            Wording.tenths(boardsPerHour) + " boards an hour"),
        new Figure(
            "Trips",
            Wording.whole(trips),
            Wording.tenths((double) parts / trips) + " placed a trip"));
  }

  static List<Figure> yardsticks(PlanResult result) {
    String saving =
        percent(Math.abs(result.saving())) + (result.saving() < 0 ? " longer" : " shorter");
    return List.of(
        new Figure(
            "Baseline (OpenPnP order)", seconds(result.baselineTime()), "this plan is " + saving),
        new Figure(
            "Lower bound",
            seconds(result.lowerBound()),
            "no plan is shorter; gap " + percent(Math.max(0, result.gap()))));
  }

  static Section cycle(Plan plan) {
    return Section.of("One cycle", Playback.of(plan));
  }

  static Section time(Plan plan, List<Levers.Lever> levers) {
    return Section.of("Where the time goes", breakdown(plan), Levers.chart(levers));
  }

  /** For one of several plans. */
  static Section summary(String label, Plan plan) {
    return Section.of(
        label,
        new Block.Text(plan.machine().name() + " · " + describe(plan)),
        new Block.Figures(figures(plan)),
        Playback.of(plan),
        breakdown(plan),
        Levers.chart(Levers.of(plan)));
  }

  private static Bars breakdown(Plan plan) {
    TimeBreakdown time = TimeBreakdown.of(plan);
    boolean rework = !plan.board().removals().isEmpty();
    double total = time.total();
    List<Bar> bars =
        Stream.of(
                share("Travel", time.travel(), total, Tone.TRAVEL),
                share(rework ? "Pick and lift" : "Pick", time.pick(), total, Tone.PICK),
                share(rework ? "Place and discard" : "Place", time.place(), total, Tone.PLACE),
                share("Inspect", time.inspect(), total, Tone.INSPECT),
                share("Nozzle changes", time.nozzleChanges(), total, Tone.CHANGE),
                share("Waiting", time.waiting(), total, Tone.WAIT))
            .filter(bar -> bar.value() >= 0.005)
            .sorted(Comparator.comparingDouble(Bar::value).reversed())
            .toList();
    return new Bars("The cycle, by activity", bars);
  }

  private static Bar share(String label, double part, double total, Tone tone) {
    return new Bar(label, part, seconds(part) + " · " + percent(part, total), tone);
  }
}
