package org.placewright.machine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.placewright.board.Point;

/**
 * A machine profile, and the timing model that planner, simulator and rig share.
 *
 * @param feeders reels and tray contents that must stay where they are
 * @param nozzleStock how many of each nozzle the head can wear at once; empty for any number of any
 * @param rig the profile's G-code settings as a plain tree, which only the bridge interprets; empty
 *     when the machine cannot be driven
 */
public record Machine(
    String name,
    String description,
    Metric metric,
    Gantry gantry,
    Head head,
    List<Bank> banks,
    List<Tray> trays,
    Table table,
    Optional<Station> camera,
    Optional<Station> changer,
    Optional<Station> discard,
    int feedersPerPart,
    List<Feeder> feeders,
    Map<String, Integer> nozzleStock,
    PartLimits partLimits,
    Map<String, Object> rig) {
  public Machine {
    banks = List.copyOf(banks);
    trays = List.copyOf(trays);
    feeders = List.copyOf(feeders);
    nozzleStock = Collections.unmodifiableMap(new LinkedHashMap<>(nozzleStock));
    rig = Collections.unmodifiableMap(new LinkedHashMap<>(rig));
  }

  public static MachineBuilder builder(String name, Gantry gantry, Head head) {
    return new MachineBuilder(name, gantry, head);
  }

  public MachineBuilder toBuilder() {
    return builder(name, gantry, head)
        .description(description)
        .metric(metric)
        .banks(banks)
        .trays(trays)
        .table(table)
        .camera(camera)
        .changer(changer)
        .discard(discard)
        .feedersPerPart(feedersPerPart)
        .feeders(feeders)
        .nozzleStock(nozzleStock)
        .partLimits(partLimits)
        .rig(rig);
  }

  /**
   * Seconds for the gantry to move by (dx, dy).
   *
   * @param speed the least speed share among the parts on the head, 1 when it is empty
   */
  public double gantryTime(double dx, double dy, double speed) {
    double travel = metric.time(gantry.body(), dx, dy);
    return travel == 0 ? 0 : travel / speed + gantry.startDelay();
  }

  public double gantryTime(Point from, Point to, double speed) {
    return gantryTime(to.x() - from.x(), to.y() - from.y(), speed);
  }

  /** Seconds for a bank or the table to move between two offsets. */
  public double carrierTime(Body carrier, Point from, Point to) {
    return metric.time(carrier, to.x() - from.x(), to.y() - from.y());
  }

  public boolean hasMovingCarriers() {
    return table.body().moves() || banks.stream().anyMatch(bank -> bank.body().moves());
  }

  public Optional<Bank> bank(String bankName) {
    return banks.stream().filter(bank -> bank.name().equals(bankName)).findFirst();
  }

  public Optional<Tray> tray(String trayName) {
    return trays.stream().filter(tray -> tray.name().equals(trayName)).findFirst();
  }

  /** Where a bank's slot or a tray's pocket lies while its offset is zero. */
  public Point pickPoint(String source, int slot) {
    return bank(source)
        .map(bank -> bank.pickPoint(slot))
        .orElseGet(() -> tray(source).orElseThrow().pockets().get(slot - 1));
  }

  /** Where the gantry stands to have a spindle over a point. */
  public Point gantryFor(int spindle, Point point) {
    return point.minus(head.offset(spindle));
  }

  /**
   * Whether a spindle can get over a point that rides on this carrier; {@link Body#FIXED} for none.
   */
  public boolean reaches(int spindle, Point point, Body carrier) {
    Point at = gantryFor(spindle, point);
    return meets(gantry.body().x(), carrier.x(), at.x())
        && meets(gantry.body().y(), carrier.y(), at.y());
  }

  public boolean someSpindleReaches(Point point, Body carrier) {
    for (int spindle = 1; spindle <= head.spindles(); spindle++) {
      if (reaches(spindle, point, carrier)) {
        return true;
      }
    }
    return false;
  }

  /** The banks' names, then the trays'. */
  public List<String> sourceNames() {
    return Stream.concat(banks.stream().map(Bank::name), trays.stream().map(Tray::name)).toList();
  }

  /** How many spindles can wear this nozzle at once. */
  public int nozzlesAvailable(String nozzle) {
    return nozzleStock.isEmpty()
        ? head.spindles()
        : Math.min(head.spindles(), nozzleStock.getOrDefault(nozzle, 0));
  }

  private static boolean meets(Axis arm, Axis carrier, double position) {
    return position + carrier.max() >= arm.min() - Axis.STANDSTILL
        && position + carrier.min() <= arm.max() + Axis.STANDSTILL;
  }
}
