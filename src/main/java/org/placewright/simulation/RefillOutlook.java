package org.placewright.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.placewright.line.refill.RefillOrder;
import org.placewright.line.refill.RefillRounds;
import org.placewright.machine.Feeder;
import org.placewright.machine.Tray;
import org.placewright.motion.Plan;

/**
 * What a line's reels will ask of its operators, from their stock and the line's pace.
 *
 * @param boardTime seconds from one board to the next
 * @param waiting the reels that run out soon, soonest first; the orders index this list
 * @param reels all that run out at some time; the rounds index this list
 * @param stockDrawn whether some reel's stock was drawn at random for want of a count
 */
public record RefillOutlook(
    double boardTime,
    List<Reel> waiting,
    RefillOrder order,
    RefillOrder firstComeFirstServed,
    List<Reel> reels,
    RefillRounds rounds,
    boolean stockDrawn) {
  /** A feeder of a machine, which is counted from 0. */
  public record Place(int machine, Feeder feeder) {
    /** Such as {@code 2:front:14}, with the machine counted from 1. */
    public String name() {
      return (machine + 1) + ":" + feeder.position();
    }
  }

  /**
   * A reel or tray in use. Times are seconds.
   *
   * @param position millimetres along the line
   * @param lasts when full
   */
  public record Reel(Place place, double position, int left, double runsOutIn, double lasts) {}

  /**
   * The moment looked at.
   *
   * @param counts parts left, where they are known
   * @param operatorAt millimetres along the line; by default its middle
   * @param horizon a reel that runs out within these seconds is waiting
   */
  public record Moment(Map<Place, Integer> counts, OptionalDouble operatorAt, double horizon) {}

  /** Once any reel is counted, one whose stock the scenario leaves to chance is taken as full. */
  public static RefillOutlook of(Line line, Scenario scenario, Moment moment, long seed) {
    double boardTime =
        line.plans().stream().mapToDouble(Plan::cycleTime).max().orElseThrow()
            + scenario.transferTime()
            + scenario.fiducialTime();
    SplittableRandom random = new SplittableRandom(seed);
    List<Reel> reels = new ArrayList<>();
    boolean drawn = false;
    for (Place place : places(line)) {
      Plan plan = line.plans().get(place.machine());
      Feeder feeder = place.feeder();
      PartTraits traits = scenario.traits(feeder.part());
      Optional<Tray> tray = plan.machine().tray(feeder.bank());
      boolean byChance = tray.isEmpty() && traits.stock() == PartTraits.PARTLY_USED;
      int full = tray.map(one -> one.pockets().size()).orElse(traits.reel());
      int assumed =
          tray.isPresent() || (byChance && !moment.counts().isEmpty())
              ? full
              : traits.stock(random).start();
      int left = moment.counts().getOrDefault(place, assumed);
      double rate = partsPerBoard(plan, feeder, traits) / boardTime;
      if (rate > 0 && left != PartTraits.ENDLESS) {
        reels.add(
            new Reel(
                place, line.position(place.machine(), feeder), left, left / rate, full / rate));
        drawn |= byChance && moment.counts().isEmpty();
      }
    }
    return of(line.crew(), scenario.operator().refillTime(), moment, boardTime, reels, drawn);
  }

  private static RefillOutlook of(
      Crew crew,
      double refillTime,
      Moment moment,
      double boardTime,
      List<Reel> reels,
      boolean drawn) {
    List<Reel> waiting =
        reels.stream()
            .filter(reel -> reel.runsOutIn() <= moment.horizon())
            .sorted(Comparator.comparingDouble(Reel::runsOutIn))
            .toList();
    List<RefillOrder.Need> needs =
        waiting.stream()
            .map(
                reel ->
                    new RefillOrder.Need(
                        reel.place().machine(), reel.position(), reel.runsOutIn(), refillTime))
            .toList();
    DoubleSummaryStatistics span = reels.stream().mapToDouble(Reel::position).summaryStatistics();
    double middle = reels.isEmpty() ? 0 : (span.getMin() + span.getMax()) / 2;
    RefillOrder.Operator operator =
        new RefillOrder.Operator(moment.operatorAt().orElse(middle), crew.walkingSpeed());
    return new RefillOutlook(
        boardTime,
        waiting,
        RefillOrder.best(needs, operator),
        RefillOrder.firstComeFirstServed(needs, operator),
        List.copyOf(reels),
        RefillRounds.of(
            reels.stream()
                .map(reel -> new RefillRounds.Reel(reel.position(), reel.lasts()))
                .toList(),
            crew.walkingSpeed(),
            refillTime),
        drawn);
  }

  /** Every feeder of every machine's set-up. */
  public static List<Place> places(Line line) {
    return IntStream.range(0, line.plans().size())
        .boxed()
        .flatMap(
            m -> line.plans().get(m).setup().feeders().stream().map(feeder -> new Place(m, feeder)))
        .toList();
  }

  /** With those that are lost to mispicks and rejects. */
  private static double partsPerBoard(Plan plan, Feeder feeder, PartTraits traits) {
    boolean tray = plan.machine().tray(feeder.bank()).isPresent();
    long picks =
        plan.steps().stream()
            .flatMap(step -> step.action().picks().stream())
            .filter(
                pick -> pick.bank().equals(feeder.bank()) && (tray || pick.slot() == feeder.slot()))
            .count();
    return picks
        / (1 - traits.mispick())
        / (plan.machine().camera().isPresent() ? 1 - traits.reject() : 1);
  }
}
