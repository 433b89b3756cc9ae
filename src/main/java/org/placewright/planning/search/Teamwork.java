package org.placewright.planning.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Legs;
import org.placewright.planning.trips.Trips;
import org.placewright.support.Budget;

/**
 * Anneals one large draft on several threads. In turns, the trips are dealt out and each thread
 * moves placements among its own, on a copy; between turns, one thread makes the moves that affect
 * all.
 */
final class Teamwork {
  private static final int MOVES_A_PLACEMENT_A_TURN = 12;

  private static final int LONGEST_TURN = 60_000;
  private static final int FEWEST_TRIPS_A_HAND = 8;

  private final Draft draft;
  private final Vicinity vicinity;
  private final Crew crew;
  private final Dice dice;
  private final Annealer overall;
  private final List<Hand> hands = new ArrayList<>();

  private record Hand(Draft copy, Annealer annealer, List<Integer> trips) {}

  Teamwork(Draft draft, Vicinity vicinity, Crew crew, Dice dice) {
    this.draft = draft;
    this.vicinity = vicinity;
    this.crew = crew;
    this.dice = dice;
    overall =
        new Annealer(draft, vicinity, Move.deck(draft.job, move -> !move.local), dice.split());
    for (int thread = 0; thread < crew.size; thread++) {
      Draft copy = draft.copy();
      hands.add(
          new Hand(
              copy,
              new Annealer(copy, vicinity, Move.deck(draft.job, move -> move.local), dice.split()),
              new ArrayList<>()));
    }
  }

  /** Whether each thread would have enough trips to trade among. */
  static boolean suits(Job job, Crew crew) {
    return crew.size > 1
        && job.spindles > 1
        && job.placements >= FEWEST_TRIPS_A_HAND * crew.size * job.spindles;
  }

  void cool(Cooling cooling, Budget budget) {
    int turn = Math.min(LONGEST_TURN, MOVES_A_PLACEMENT_A_TURN * draft.job.placements / crew.size);
    int overallTurn = 1 + (int) (turn * Move.shareOf(draft.job, move -> !move.local));
    double temperature = 0;
    for (long moves = 0; !budget.isSpent(moves); moves += turn + overallTurn) {
      temperature = cooling.at(budget.progress(moves));
      takeTurn(temperature, turn);
      overall.hold(temperature, overallTurn);
    }
    new Annealer(draft, vicinity, Move.deck(draft.job, move -> true), dice)
        .finish(temperature, budget);
  }

  private void takeTurn(double temperature, int moves) {
    deal();
    crew.forEach(
        hands,
        hand -> {
          hand.copy().become(draft);
          hand.annealer().confineTo(hand.trips());
          hand.annealer().hold(temperature, moves);
        });
    hands.forEach(hand -> hand.trips().forEach(trip -> draft.adopt(hand.copy(), trip)));
    draft.keep();
  }

  /**
   * Neighbours on the board go to the same hand; with order rules, neighbours in time, so that no
   * two hands can break one.
   */
  private void deal() {
    Trips trips = draft.trips;
    Legs legs = draft.job.legs;
    int towardX = dice.below(201) - 100;
    int towardY = dice.below(201) - 100;
    List<Integer> all = new ArrayList<>();
    Map<Integer, Integer> along = new HashMap<>();
    for (int trip = trips.next(trips.start); trip != trips.end; trip = trips.next(trip)) {
      int site = trips.placed(trip, dice.below(trips.load(trip)));
      all.add(trip);
      along.put(trip, towardX * legs.x(site) + towardY * legs.y(site));
    }
    if (!draft.job.rules.any) {
      all.sort(Comparator.comparingInt(trip -> along.getOrDefault(trip, 0)));
    }
    int share = all.size() / hands.size();
    int from = 0;
    for (int index = 0; index < hands.size(); index++) {
      int to =
          index == hands.size() - 1
              ? all.size()
              : (index + 1) * share + dice.below(share / 2 + 1) - share / 4;
      hands.get(index).trips().clear();
      hands.get(index).trips().addAll(all.subList(from, to));
      from = to;
    }
  }
}
