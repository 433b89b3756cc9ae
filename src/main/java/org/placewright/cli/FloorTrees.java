package org.placewright.cli;

import static org.placewright.formats.yaml.Trees.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.placewright.board.Board;
import org.placewright.board.Placement;
import org.placewright.formats.events.BatchTree;
import org.placewright.line.LineLayout;
import org.placewright.line.balance.Balance;
import org.placewright.line.balance.FirstSplit;
import org.placewright.line.family.FamilyPlan;
import org.placewright.line.family.Group;
import org.placewright.line.refill.RefillRounds;
import org.placewright.machine.Feeder;
import org.placewright.motion.Plan;
import org.placewright.planning.rework.ReworkResult;
import org.placewright.simulation.LineResult;
import org.placewright.simulation.LineRun;
import org.placewright.simulation.RefillOutlook;

/** The shop-floor commands' results as trees for JSON. Machines and set-ups count from 1. */
final class FloorTrees {
  private FloorTrees() {}

  static Map<String, Object> of(Board board, LineLayout layout, Balance balance) {
    Map<String, Object> tree = map("board", board.name(), "line", layout.name());
    tree.putAll(map("placements", board.placements().size(), "cycleTime", balance.cycleTime()));
    tree.putAll(map("bottleneck", balance.bottleneck() + 1, "meanTime", balance.meanTime()));
    tree.putAll(map("imbalance", balance.imbalance(), "lowerBound", balance.lowerBound()));
    tree.put("gap", balance.gap());
    Map<String, Object> starts = map();
    balance
        .starts()
        .forEach(
            (method, seconds) ->
                starts.put(
                    method == FirstSplit.ASSIGNMENT ? "assignment" : "convexPartition", seconds));
    tree.put("starts", starts);
    tree.put(
        "machines", balance.machines().stream().map(one -> new PlanSummary(one).tree()).toList());
    return tree;
  }

  static Map<String, Object> of(LineRun run) {
    LineResult result = run.result();
    Map<String, Object> tree = map("batchTime", BatchTree.of(result.batchTime()));
    tree.putAll(
        map("boardsPerHour", result.boardsPerHour(), "lostToFeeders", result.lostToFeeders()));
    tree.putAll(map("operatorLoad", result.operatorLoad(), "buffers", run.line().buffers()));
    List<Object> machines = new ArrayList<>();
    for (LineResult.MachineResult machine : result.machines()) {
      Map<String, Object> one = map("starved", machine.starved(), "blocked", machine.blocked());
      one.putAll(BatchTree.of(machine.batch()));
      machines.add(one);
    }
    tree.put("machines", machines);
    return tree;
  }

  static Map<String, Object> of(FamilyPlan family) {
    Map<String, Object> tree =
        map("totalTime", family.total(), "changeoverTime", family.changeover());
    tree.putAll(map("fewestGroups", family.fewestGroups(), "fewestProven", family.fewestProven()));
    tree.putAll(
        map("fewestGroupsTime", family.fewestTotal(), "separateTime", family.separateTotal()));
    tree.put("groups", family.groups().stream().map(FloorTrees::group).toList());
    return tree;
  }

  static Map<String, Object> of(ReworkResult result) {
    Plan plan = result.plan();
    Map<String, Object> tree = map("board", plan.board().name(), "machine", plan.machine().name());
    tree.put("lift", plan.board().removals().stream().map(Placement::ref).toList());
    tree.put("place", plan.board().placements().stream().map(Placement::ref).toList());
    tree.putAll(map("cycleTime", plan.cycleTime(), "regionalTime", result.regionalTime()));
    tree.put("lowerBound", result.lowerBound());
    ReworkResult.Travel travel = result.travel();
    tree.put(
        "travel",
        map(
            "regional",
            travel.regional(),
            "improved",
            travel.improved(),
            "lowerBound",
            travel.lowerBound()));
    tree.put("nozzles", plan.setup().nozzles());
    tree.put("feeders", plan.setup().feeders().stream().map(FloorTrees::feeder).toList());
    return tree;
  }

  static Map<String, Object> of(RefillOutlook outlook) {
    List<Object> order = new ArrayList<>();
    for (int index : outlook.order().order()) {
      Map<String, Object> reel = reel(outlook.waiting().get(index));
      reel.put("servedAfter", outlook.order().doneAfter().get(order.size()));
      order.add(reel);
    }
    Function<List<Integer>, Object> reels =
        some -> some.stream().map(outlook.reels()::get).map(FloorTrees::reel).toList();
    RefillRounds rounds = outlook.rounds();
    Map<String, Object> tree = map("boardTime", outlook.boardTime(), "order", order);
    tree.putAll(
        map(
            "lost",
            outlook.order().lost(),
            "lostFirstCome",
            outlook.firstComeFirstServed().lost()));
    tree.putAll(map("operators", rounds.rounds().size(), "operatorsAtLeast", rounds.atLeast()));
    tree.put(
        "rounds",
        rounds.rounds().stream()
            .map(
                one ->
                    map(
                        "time",
                        one.seconds(),
                        "load",
                        one.load(),
                        "feeders",
                        reels.apply(one.reels())))
            .toList());
    tree.put("tooShort", reels.apply(rounds.hopeless()));
    return tree;
  }

  private static Map<String, Object> group(Group group) {
    List<Object> boards = new ArrayList<>();
    for (Group.Member member : group.members()) {
      Map<String, Object> board =
          map("quantity", member.lot().quantity(), "ownTime", member.ownTime());
      board.put("sharingCost", member.sharingCost());
      board.putAll(new PlanSummary(member.result()).tree());
      boards.add(board);
    }
    List<?> reels = group.reels().stream().map(FloorTrees::feeder).toList();
    return map("changeoverTime", group.changeover(), "feeders", reels, "boards", boards);
  }

  private static Map<String, Object> reel(RefillOutlook.Reel reel) {
    Map<String, Object> tree = map("machine", reel.place().machine() + 1);
    tree.putAll(feeder(reel.place().feeder()));
    tree.putAll(map("position", reel.position(), "stock", reel.left()));
    tree.putAll(map("runsOutIn", reel.runsOutIn(), "lasts", reel.lasts()));
    return tree;
  }

  private static Map<String, Object> feeder(Feeder feeder) {
    Map<String, Object> tree = map("bank", feeder.bank(), "slot", feeder.slot());
    tree.putAll(map("value", feeder.part().value(), "package", feeder.part().packageName()));
    return tree;
  }
}
