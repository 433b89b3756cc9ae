package org.placewright.planning.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Supply;
import org.placewright.planning.trips.Tune;

/** The kinds of move, and how often each is tried on each kind of head. */
enum Move {
  SWAP_NEARBY(15, 10, 10),
  SWAP_ON_THE_WAY(15, 20, 0),
  SWAP_TWINS(15, 20, 10),
  SWAP_EASILY_PICKED(10, 15, 0),
  SWAP_ANY(2, 2, 5),
  SWAP_BESIDE(5, 0, 0),
  SWAP_STRETCHES(8, 0, 0),
  SWAP_BLOCKS(0, 8, 0),
  PERMUTE(10, 1, 0),
  RELOCATE(5, 5, 0),
  REORDER(8, 10, 0),
  RELOCATE_TRIPS(2, 4, 60),
  SWAP_TRIPS(1, 2, 0),
  SPLIT_TRIP(0.1, 0.1, 0),
  DISSOLVE_TRIP(0.1, 0.1, 0),
  CHANGE_LAYOUT(0.2, 0.2, 0),
  EXCHANGE_FEEDERS(1.5, 1.5, 3),
  REARRANGE_FEEDERS(0.2, 0.1, 0.5),
  EXCHANGE_FEEDERS_AND_PLACEMENTS(1, 1, 0),
  PICK_ELSEWHERE(8, 8, 8);

  private static final int DECK = 2048;

  private final double revolver;
  private final double inline;
  private final double single;

  Move(double revolver, double inline, double single) {
    this.revolver = revolver;
    this.inline = inline;
    this.single = single;
  }

  /** The moves that apply to a job, each as often as its weight says. */
  static Move[] deck(Job job) {
    double total = Arrays.stream(values()).mapToDouble(move -> move.weight(job)).sum();
    return Arrays.stream(values())
        .flatMap(
            move ->
                Collections.nCopies((int) Math.ceil(DECK * move.weight(job) / total), move)
                    .stream())
        .toArray(Move[]::new);
  }

  private double weight(Job job) {
    Supply supply = job.supply;
    boolean applies =
        switch (this) {
          case EXCHANGE_FEEDERS, REARRANGE_FEEDERS, EXCHANGE_FEEDERS_AND_PLACEMENTS ->
              IntStream.range(0, supply.feeders()).anyMatch(supply::isMovable);
          case PICK_ELSEWHERE -> supply.feeders() > supply.parts();
          default -> true;
        };
    if (!applies) {
      return 0;
    }
    if (job.spindles == 1) {
      return Tune.get(name(), single);
    }
    return Tune.get(name(), job.revolver ? revolver : inline);
  }
}
