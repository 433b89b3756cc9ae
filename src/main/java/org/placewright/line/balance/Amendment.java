package org.placewright.line.balance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.line.Pinning;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;
import org.placewright.motion.Pick;
import org.placewright.motion.Plan;
import org.placewright.motion.PlanValidator;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Sequence;
import org.placewright.motion.Setup;
import org.placewright.planning.PlanOptions;
import org.placewright.planning.search.Search;
import org.placewright.planning.start.FeederLayout;
import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.DraftReader;
import org.placewright.planning.trips.DraftWriter;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Task;
import org.placewright.support.BadInputException;

/** Adapts a good plan to a share that differs in a few placements, without planning it anew. */
final class Amendment {
  private Amendment() {}

  /**
   * The plan's own order without the placements that left and with trips for those that came,
   * polished. Absent if that order would break a rule.
   */
  static Optional<Plan> of(Plan plan, Board share, PlanOptions options) {
    Machine machine = plan.machine();
    Optional<Plan> amended =
        feeders(plan, share)
            .map(feeders -> new Setup(feeders, plan.setup().nozzles()))
            .flatMap(
                setup -> withNewcomers(plan, share, new Sequence(setup, remaining(plan, share))))
            .map(sequence -> Scheduler.greedy(machine, share, sequence))
            .filter(PlanValidator::accepts);
    if (amended.isEmpty() || share.placements().isEmpty()) {
      return amended;
    }
    Sequence start = amended.get().sequence();
    Job job =
        new Job(
            Task.cycle(machine, share, start.setup().feeders()), DraftReader.nozzlesIn(start), 1);
    Draft draft = DraftReader.read(job, start, start.setup().nozzles());
    Sequence polished = DraftWriter.write(Search.polish(draft, options.budget(), options.seed()));
    return Optional.of(
        Scheduler.schedule(
            machine, share, polished, options.motion(), options.budget(), note -> {}));
  }

  /** The reels that are still needed stay where they are, and new ones go into the gaps. */
  private static Optional<List<Feeder>> feeders(Plan plan, Board share) {
    Set<PartId> used = share.parts().stream().map(Part::id).collect(Collectors.toSet());
    List<Feeder> staying =
        plan.setup().feeders().stream().filter(feeder -> used.contains(feeder.part())).toList();
    try {
      return Optional.of(FeederLayout.initial(share, Pinning.pin(plan.machine(), staying)));
    } catch (BadInputException noGap) {
      return Optional.empty();
    }
  }

  private static List<Action> remaining(Plan plan, Board share) {
    Set<String> refs = share.placementsByRef().keySet();
    List<Action> actions = new ArrayList<>();
    for (Action action : plan.sequence().actions()) {
      List<Pick> picks = action.picks().stream().filter(pick -> refs.contains(pick.ref())).toList();
      if (!picks.isEmpty()) {
        actions.add(Action.pick(picks));
      } else if (action.ref().isEmpty() || refs.contains(action.ref())) {
        actions.add(action);
      }
    }
    return actions;
  }

  /** Each nozzle's newcomers go in at the last moment when the most spindles wear it. */
  private static Optional<Sequence> withNewcomers(Plan plan, Board share, Sequence remaining) {
    Set<String> known = plan.board().placementsByRef().keySet();
    Map<String, List<Placement>> byNozzle =
        share.placements().stream()
            .filter(site -> !known.contains(site.ref()))
            .collect(
                Collectors.groupingBy(
                    site -> site.part().nozzle(), TreeMap::new, Collectors.toList()));
    Sequence sequence = remaining;
    for (Map.Entry<String, List<Placement>> kind : byNozzle.entrySet()) {
      Map.Entry<Integer, List<String>> moment =
          Collections.max(
              sequence.nozzlesWhileEmpty().entrySet(),
              Comparator.comparingInt(
                      (Map.Entry<Integer, List<String>> at) ->
                          Collections.frequency(at.getValue(), kind.getKey()))
                  .thenComparingInt(Map.Entry::getKey));
      List<String> worn = moment.getValue();
      int[] spindles =
          IntStream.rangeClosed(1, worn.size())
              .filter(s -> worn.get(s - 1).equals(kind.getKey()))
              .toArray();
      if (spindles.length == 0) {
        return Optional.empty();
      }
      List<Action> actions = new ArrayList<>(sequence.actions());
      actions.addAll(
          moment.getKey(), trips(plan.machine(), sequence.setup(), kind.getValue(), spindles));
      sequence = new Sequence(sequence.setup(), actions);
    }
    return Optional.of(sequence);
  }

  private static List<Action> trips(
      Machine machine, Setup setup, List<Placement> sites, int[] spindles) {
    List<Action> actions = new ArrayList<>();
    for (int from = 0; from < sites.size(); from += spindles.length) {
      List<Action> inspections = new ArrayList<>();
      List<Action> places = new ArrayList<>();
      for (int i = 0; i < spindles.length && from + i < sites.size(); i++) {
        Placement site = sites.get(from + i);
        Feeder feeder =
            setup.feeders().stream()
                .filter(one -> one.part().equals(site.part().id()))
                .findFirst()
                .orElseThrow();
        actions.add(Action.pick(spindles[i], site.ref(), feeder.bank(), feeder.slot()));
        inspections.add(Action.inspect(spindles[i], site.ref()));
        places.add(Action.place(spindles[i], site.ref()));
      }
      actions.addAll(machine.camera().isPresent() ? inspections : List.of());
      actions.addAll(places);
    }
    return actions;
  }
}
