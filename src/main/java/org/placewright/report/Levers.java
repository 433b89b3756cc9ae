package org.placewright.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.placewright.machine.Axis;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Gantry;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.machine.MachineBuilder;
import org.placewright.machine.Station;
import org.placewright.machine.Table;
import org.placewright.motion.Plan;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Sequence;
import org.placewright.report.Block.Bar;
import org.placewright.support.Wording;

/** What each machine setting is worth: the plan's order, timed again with that setting improved. */
final class Levers {
  static final String IMPROVEMENT = "20%";
  private static final double FASTER = 1.2;
  private static final double SHORTER = 0.8;
  private static final double LEAST_SHARE = 0.001;
  private static final int MOST_SHOWN = 6;

  /** A setting, and the seconds and share of the cycle that improving it saves. */
  record Lever(String setting, double seconds, double share) {}

  private Levers() {}

  /**
   * The best first. Both timings are greedy, which is exact unless a bank or the table moves; then
   * the share saved is an estimate.
   */
  static List<Lever> of(Plan plan) {
    Sequence sequence = plan.sequence();
    double before = Scheduler.greedy(plan.machine(), plan.board(), sequence).cycleTime();
    return improvements(plan.machine()).entrySet().stream()
        .filter(entry -> !entry.getValue().build().equals(plan.machine()))
        .map(
            entry -> {
              Plan after = Scheduler.greedy(entry.getValue().build(), plan.board(), sequence);
              double share = 1 - after.cycleTime() / before;
              return new Lever(entry.getKey(), share * plan.cycleTime(), share);
            })
        .filter(lever -> lever.share() >= LEAST_SHARE)
        .sorted(Comparator.comparingDouble(Lever::share).reversed())
        .toList();
  }

  static Block.Bars chart(List<Lever> levers) {
    return new Block.Bars(
        "Saved if one setting were " + IMPROVEMENT + " better",
        levers.stream().limit(MOST_SHOWN).map(Levers::bar).toList());
  }

  private static Bar bar(Lever lever) {
    String text = Wording.seconds(lever.seconds()) + " · " + Wording.percent(lever.share());
    return new Bar(lever.setting(), lever.seconds(), text, Block.Tone.ACCENT);
  }

  private static Map<String, MachineBuilder> improvements(Machine machine) {
    Head head = machine.head();
    Table table = machine.table();
    Map<String, MachineBuilder> all = new LinkedHashMap<>();
    all.put("Gantry speed", gantry(machine, FASTER, 1));
    all.put("Gantry acceleration", gantry(machine, 1, FASTER));
    all.put("Pick time", machine.toBuilder().head(head(head, SHORTER, 1, 1, 1)));
    all.put("Place time", machine.toBuilder().head(head(head, 1, SHORTER, 1, 1)));
    all.put("Revolver index time", machine.toBuilder().head(head(head, 1, 1, SHORTER, 1)));
    all.put("Rotation speed", machine.toBuilder().head(head(head, 1, 1, 1, FASTER)));
    all.put("Feeder advance time", banks(machine, SHORTER, 1));
    all.put("Bank speed", banks(machine, 1, FASTER));
    all.put(
        "Table speed",
        machine.toBuilder().table(new Table(table.origin(), body(table.body(), FASTER, 1))));
    UnaryOperator<Station> quicker = station -> new Station(station.at(), station.time() * SHORTER);
    all.put("Camera time", machine.toBuilder().camera(machine.camera().map(quicker)));
    all.put("Nozzle change time", machine.toBuilder().changer(machine.changer().map(quicker)));
    return all;
  }

  private static MachineBuilder gantry(Machine machine, double speed, double accel) {
    Gantry old = machine.gantry();
    return machine.toBuilder()
        .gantry(new Gantry(body(old.body(), speed, accel), old.home(), old.startDelay()));
  }

  private static Head head(Head old, double pick, double place, double index, double turn) {
    return new Head(
        old.kind(),
        old.offsets(),
        old.indexTime() * index,
        old.gangPick(),
        old.pickTime() * pick,
        old.placeTime() * place,
        old.rotation().map(axis -> axis(axis, turn, 1)),
        old.clearance());
  }

  private static MachineBuilder banks(Machine machine, double advance, double speed) {
    UnaryOperator<Bank> improved =
        old ->
            new Bank(
                old.name(),
                old.firstSlot(),
                old.pitch(),
                old.slots(),
                old.slotWidth(),
                old.advanceTime() * advance,
                body(old.body(), speed, 1));
    return machine.toBuilder().banks(machine.banks().stream().map(improved).toList());
  }

  private static Body body(Body old, double speed, double accel) {
    return new Body(axis(old.x(), speed, accel), axis(old.y(), speed, accel));
  }

  private static Axis axis(Axis old, double speed, double accel) {
    return new Axis(old.speed() * speed, old.accel() * accel, old.min(), old.max());
  }
}
