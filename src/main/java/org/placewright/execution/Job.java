package org.placewright.execution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.execution.rig.Command;
import org.placewright.execution.rig.Handled;
import org.placewright.execution.rig.Route;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;
import org.placewright.motion.Step;
import org.placewright.support.BadInputException;

/** A plan indexed for running. Immutable to its users, so many runners may share one. */
public final class Job {
  private final Plan plan;
  private final double cycleTime;
  private final List<Placement> work = new ArrayList<>();
  private final Map<String, Integer> placementIndex = new HashMap<>();
  private final Map<String, Integer> removalIndex = new HashMap<>();
  private final Map<PartId, List<Integer>> feedersByPart = new HashMap<>();
  private final Map<String, Map<Integer, Integer>> feedersBySlot = new HashMap<>();
  private final Route route;
  private final double[] shares;
  private final Replanning replanning;

  /** Progress and losses are measured against {@code cycleTime}, that of a faultless board. */
  public Job(Plan plan, double cycleTime) {
    this(plan, cycleTime, Replanning.Effort.LIVE);
  }

  private Job(Plan plan, double cycleTime, Replanning.Effort effort) {
    this.plan = plan;
    this.cycleTime = cycleTime;
    enter(plan.board().placements(), placementIndex);
    enter(plan.board().removals(), removalIndex);
    List<Feeder> feeders = plan.setup().feeders();
    for (int i = 0; i < feeders.size(); i++) {
      Feeder feeder = feeders.get(i);
      feedersByPart.computeIfAbsent(feeder.part(), part -> new ArrayList<>()).add(i);
      feedersBySlot.computeIfAbsent(feeder.bank(), bank -> new HashMap<>()).put(feeder.slot(), i);
    }
    route = Routes.of(this, plan.steps());
    shares = sharesOfCycle(plan.steps(), route.commands(), work.size());
    replanning = new Replanning(this, effort);
  }

  public Job(Plan plan) {
    this(plan, plan.cycleTime());
  }

  /** A job for many simulated batches, which replans quickly and less well. */
  public static Job forStatistics(Plan plan, double cycleTime) {
    return new Job(plan, cycleTime, Replanning.Effort.STATISTICS);
  }

  public Plan plan() {
    return plan;
  }

  public double cycleTime() {
    return cycleTime;
  }

  /** The commands of a faultless board. */
  public Route route() {
    return route;
  }

  Machine machine() {
    return plan.machine();
  }

  Replanning replanning() {
    return replanning;
  }

  /** The number of placements and removals together. */
  int size() {
    return work.size();
  }

  int placements() {
    return plan.board().placements().size();
  }

  Placement at(int index) {
    return work.get(index);
  }

  /** A placement's or removal's share of the cycle time. */
  double share(int index) {
    return shares[index];
  }

  boolean places(String ref) {
    return placementIndex.containsKey(ref);
  }

  int placement(String ref) {
    return find(placementIndex, ref);
  }

  int removal(String ref) {
    return find(removalIndex, ref);
  }

  Feeder feeder(int index) {
    return plan.setup().feeders().get(index);
  }

  List<Integer> feedersOf(PartId part) {
    return feedersByPart.getOrDefault(part, List.of());
  }

  /** The index of the reel at this slot, or of the tray by this name; -1 when there is none. */
  int feederAt(String bank, int slot) {
    boolean tray = machine().tray(bank).isPresent();
    return feedersBySlot.getOrDefault(bank, Map.of()).getOrDefault(tray ? 1 : slot, -1);
  }

  private void enter(List<Placement> placements, Map<String, Integer> index) {
    for (Placement placement : placements) {
      index.put(placement.ref(), work.size());
      work.add(placement);
    }
  }

  private static int find(Map<String, Integer> index, String ref) {
    Integer found = index.get(ref);
    if (found == null) {
      throw new BadInputException(
          "The plan's board has no such work as " + ref + ". Plan it again.");
    }
    return found;
  }

  private static double[] sharesOfCycle(List<Step> steps, List<Command> commands, int size) {
    double[] seconds = new double[size];
    // A nanosecond each keeps the shares defined for a plan whose times are all zero.
    Arrays.fill(seconds, 1e-9);
    double before = 0;
    for (int i = 0; i < steps.size(); i++) {
      List<Handled> parts = commands.get(i).parts();
      for (Handled part : parts) {
        seconds[part.index()] += Math.max(0, steps.get(i).end() - before) / parts.size();
      }
      before = steps.get(i).end();
    }
    double total = Arrays.stream(seconds).sum();
    return Arrays.stream(seconds).map(own -> own / total).toArray();
  }
}
