package org.placewright.simulation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.placewright.board.PartId;
import org.placewright.execution.Stock;
import org.placewright.execution.rig.Command;
import org.placewright.execution.rig.Handled;
import org.placewright.execution.rig.Outcome;
import org.placewright.machine.Feeder;
import org.placewright.motion.Action;
import org.placewright.motion.Plan;

/** A scenario's figures for each of a plan's parts. Immutable, so runs may share it. */
final class Hazards {
  private final Map<PartId, PartTraits> byPart = new HashMap<>();
  private final PartTraits[] byPlacement;

  Hazards(Plan plan, Scenario scenario) {
    plan.setup()
        .feeders()
        .forEach(feeder -> byPart.computeIfAbsent(feeder.part(), scenario::traits));
    byPlacement =
        plan.board().placements().stream()
            .map(placement -> byPart.computeIfAbsent(placement.part().id(), scenario::traits))
            .toArray(PartTraits[]::new);
  }

  /** Draws what each feeder holds at the start of a run. */
  Function<Feeder, Stock> stock(List<Feeder> feeders, RandomGenerator random) {
    Map<Feeder, Stock> stocks = new HashMap<>();
    for (Feeder feeder : feeders) {
      stocks.put(feeder, Objects.requireNonNull(byPart.get(feeder.part())).stock(random));
    }
    return feeder -> stocks.getOrDefault(feeder, Stock.UNKNOWN);
  }

  Outcome outcome(Command command, double start, RandomGenerator random) {
    if (command.kind() == Action.Kind.PICK) {
      return pick(command, start, random);
    }
    if (command.kind() == Action.Kind.INSPECT) {
      Handled part = command.parts().get(0);
      if (happens(byPlacement[part.index()].reject(), random)) {
        return Outcome.failed(start, Set.of(part.spindle()));
      }
    }
    return Outcome.done(start);
  }

  private Outcome pick(Command command, double start, RandomGenerator random) {
    Set<Integer> failed = Set.of();
    Set<Integer> jammed = Set.of();
    for (int i = 0; i < command.parts().size(); i++) {
      Handled part = command.parts().get(i);
      PartTraits traits = byPlacement[part.index()];
      // A tray has nothing that could jam.
      if (command.carrier() != Command.NO_CARRIER && happens(traits.jam(), random)) {
        jammed = with(jammed, part.spindle());
        failed = with(failed, part.spindle());
      } else if (happens(traits.mispick(), random)) {
        failed = with(failed, part.spindle());
      }
    }
    return new Outcome(start, failed, jammed);
  }

  private static boolean happens(double chance, RandomGenerator random) {
    return chance > 0 && random.nextDouble() < chance;
  }

  private static Set<Integer> with(Set<Integer> spindles, int spindle) {
    Set<Integer> more = new HashSet<>(spindles);
    more.add(spindle);
    return Set.copyOf(more);
  }
}
