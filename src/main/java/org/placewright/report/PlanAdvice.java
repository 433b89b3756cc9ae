package org.placewright.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.placewright.support.Wording.count;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.placewright.board.Placement;
import org.placewright.machine.Bank;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;
import org.placewright.motion.FeederUse;
import org.placewright.motion.Pick;
import org.placewright.motion.Plan;
import org.placewright.motion.Step;
import org.placewright.motion.TimeBreakdown;
import org.placewright.motion.TripNumbers;
import org.placewright.planning.PlanResult;
import org.placewright.report.Block.Note;
import org.placewright.support.Wording;

/** What to change to shorten a cycle, each hint with the figures that it rests on. */
final class PlanAdvice {
  /** Less of the cycle than this is not worth a hint. */
  private static final double WORTH_SAYING = 0.03;

  private static final double LONG_COMMUTE = 0.2;

  /** No board can sit on its feeders, so that hint ranks by this share of its seconds. */
  private static final double AVOIDABLE_COMMUTE = 0.2;

  private static final int MOST_HINTS = 2;

  private record Hint(double seconds, Note note) {}

  private final Plan plan;
  private final Machine machine;
  private final TimeBreakdown time;

  private PlanAdvice(Plan plan) {
    this.plan = plan;
    this.machine = plan.machine();
    this.time = TimeBreakdown.of(plan);
  }

  /** The hints with the most seconds at stake, and then the best machine setting to improve. */
  static List<Note> of(Plan plan, List<Levers.Lever> levers) {
    PlanAdvice advice = new PlanAdvice(plan);
    Stream<Note> hints =
        Stream.of(advice.nozzles(), advice.tapeAdvance(), advice.gangPicks(), advice.commute())
            .flatMap(Optional::stream)
            .filter(hint -> hint.seconds() >= WORTH_SAYING * plan.cycleTime())
            .sorted(Comparator.comparingDouble(Hint::seconds).reversed())
            .limit(MOST_HINTS)
            .map(Hint::note);
    return Stream.concat(hints, levers.stream().limit(1).map(advice::lever)).toList();
  }

  /** Says so when more planning cannot help. */
  static List<Note> onGap(PlanResult result) {
    if (result.gap() > WORTH_SAYING) {
      return List.of();
    }
    String most = Wording.percent(Math.max(0, result.gap()));
    return List.of(
        new Note(
            "Keep this order of work",
            "No plan on this machine can be more than " + most + " shorter."));
  }

  private Note lever(Levers.Lever lever) {
    return new Note(
        "Improve the " + lever.setting().toLowerCase(Locale.ROOT),
        "Of the machine's settings it is worth most: %s better saves %s."
            .formatted(Levers.IMPROVEMENT, ofCycle(lever.seconds())));
  }

  private Optional<Hint> nozzles() {
    int changes = steps(Action.Kind.CHANGE);
    Map<String, Long> uses =
        plan.board().placements().stream()
            .collect(groupingBy(site -> site.part().nozzle(), LinkedHashMap::new, counting()));
    if (changes == 0 || uses.size() < 2) {
      return Optional.empty();
    }
    Map.Entry<String, Long> rarest = Collections.min(uses.entrySet(), Map.Entry.comparingByValue());
    return hint(
        time.nozzleChanges(),
        "Use fewer kinds of nozzle",
        "%s take %s. The least used, “%s”, makes %s: see whether another can."
            .formatted(
                count(changes, "nozzle change"),
                ofCycle(time.nozzleChanges()),
                rarest.getKey(),
                count(rarest.getValue().intValue(), "placement")));
  }

  /** The reel whose advance the gantry stands waiting for longest. */
  private Optional<Hint> tapeAdvance() {
    Map<String, Placement> sites = plan.board().placementsByRef();
    Map<String, Double> readyAt = new HashMap<>();
    Map<String, Double> waits = new LinkedHashMap<>();
    for (int i = 0; i < plan.steps().size(); i++) {
      Step step = plan.steps().get(i);
      for (Pick pick : step.action().picks()) {
        String feeder = pick.bank() + " " + pick.slot();
        double advance = machine.bank(pick.bank()).map(Bank::advanceTime).orElse(0.0);
        Double ready = readyAt.put(feeder, step.end() + advance);
        if (ready != null) {
          double arrival = plan.steps().get(i - 1).end() + travelTo(i);
          String part = requireNonNull(sites.get(pick.ref())).part().id().toString();
          waits.merge(part, Math.max(0, ready - Math.max(arrival, indexedAt(i))), Double::sum);
        }
      }
    }
    return waits.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .flatMap(
            worst ->
                hint(
                    worst.getValue(),
                    "Load another reel of " + worst.getKey(),
                    "The head waits %s for its tape to advance.%s"
                        .formatted(ofCycle(worst.getValue()), oneReelAPart())));
  }

  /** A part with one reel takes a pick of its own for each placement, however many spindles. */
  private Optional<Hint> gangPicks() {
    int spindles = machine.head().spindles();
    double fullPicks = Math.ceil((double) plan.board().placements().size() / spindles);
    int picks = steps(Action.Kind.PICK);
    return FeederUse.of(plan).stream()
        .max(Comparator.comparingInt(use -> use.refs().size()))
        .filter(use -> machine.head().gangPick() && use.refs().size() > fullPicks)
        .flatMap(
            use ->
                hint(
                    (picks - fullPicks) * machine.head().pickTime(),
                    "Spread " + use.feeder().part() + " over more reels",
                    "One reel gives %s, one at a time, and a pick fills %s of %s on average.%s"
                        .formatted(
                            count(use.refs().size(), "part"),
                            Wording.tenths((double) plan.board().placements().size() / picks),
                            count(spindles, "spindle"),
                            oneReelAPart())));
  }

  /** The moves from the feeders to the board and back, by way of the camera if there is one. */
  private Optional<Hint> commute() {
    double seconds = 0;
    for (int i = 1; i < plan.steps().size(); i++) {
      Action.Kind from = plan.steps().get(i - 1).action().kind();
      Action.Kind to = plan.steps().get(i).action().kind();
      if (from != to && from != Action.Kind.CHANGE && to != Action.Kind.CHANGE) {
        seconds += travelTo(i);
      }
    }
    if (seconds < LONG_COMMUTE * plan.cycleTime()) {
      return Optional.empty();
    }
    return hint(
        AVOIDABLE_COMMUTE * seconds,
        "Mount the board closer to the feeders",
        "Travel to and from the board takes %s, in %s. Move it if the machine has room."
            .formatted(ofCycle(seconds), count(TripNumbers.count(plan), "trip")));
  }

  private double travelTo(int step) {
    return machine.gantryTime(
        plan.steps().get(step - 1).gantry(), plan.steps().get(step).gantry(), 1);
  }

  private double indexedAt(int step) {
    Step before = plan.steps().get(step - 1);
    int spindle = plan.steps().get(step).action().spindle();
    return before.end() + machine.head().indexTime(before.action().spindle(), spindle);
  }

  private int steps(Action.Kind kind) {
    return (int) plan.steps().stream().filter(step -> step.action().kind() == kind).count();
  }

  private String oneReelAPart() {
    return machine.feedersPerPart() == 1
        ? " Raise feeders-per-part in the profile to allow it."
        : "";
  }

  private String ofCycle(double seconds) {
    return "%s (%s of the cycle)"
        .formatted(Wording.seconds(seconds), Wording.percent(seconds, plan.cycleTime()));
  }

  private static Optional<Hint> hint(double seconds, String advice, String evidence) {
    return Optional.of(new Hint(seconds, new Note(advice, evidence)));
  }
}
