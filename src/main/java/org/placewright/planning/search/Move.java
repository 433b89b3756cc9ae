package org.placewright.planning.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Supply;

/** The kinds of move, and how often each is tried on each kind of head. */
enum Move {
  SWAP_NEARBY(true, 6, 3, 10),
  SWAP_ON_THE_WAY(true, 18, 7, 0),
  SWAP_TWINS(true, 18, 8, 10),
  SWAP_EASILY_PICKED(true, 14, 24, 0),
  SWAP_ANY(true, 2, 4, 5),
  SWAP_BESIDE(true, 1, 0, 0),
  SWAP_STRETCHES(true, 5, 0, 0),
  SWAP_BLOCKS(true, 0, 22, 0),
  PERMUTE(true, 5, 0.3, 0),
  RELOCATE(true, 4, 10, 0),
  REORDER(true, 2, 5, 0),
  RELOCATE_TRIPS(false, 1, 2, 60),
  SWAP_TRIPS(false, 0.5, 1, 0),
  SPLIT_TRIP(false, 0.02, 0.02, 0),
  DISSOLVE_TRIP(false, 0.1, 0.1, 0),
  CHANGE_LAYOUT(false, 0.2, 0.2, 0),
  EXCHANGE_FEEDERS(false, 8, 5, 3),
  REARRANGE_FEEDERS(false, 2, 0.4, 0.5),
  EXCHANGE_FEEDERS_AND_PLACEMENTS(false, 1, 4, 0),
  PICK_ELSEWHERE(false, 8, 8, 8);

  private static final int DECK = 512;

  /** Whether it changes only what some trips hold, so that threads can make it side by side. */
  final boolean local;

  private final double revolver;
  private final double inline;
  private final double single;

  Move(boolean local, double revolver, double inline, double single) {
    this.local = local;
    this.revolver = revolver;
    this.inline = inline;
    this.single = single;
  }

  /** The moves that apply to a job, each as often as its weight says. */
  static Move[] deck(Job job, Predicate<Move> wanted) {
    double total = total(job, wanted);
    return Arrays.stream(values())
        .filter(wanted)
        .flatMap(
            move ->
                Collections.nCopies((int) Math.ceil(DECK * move.weight(job) / total), move)
                    .stream())
        .toArray(Move[]::new);
  }

  static double shareOf(Job job, Predicate<Move> wanted) {
    return total(job, wanted) / total(job, move -> true);
  }

  private static double total(Job job, Predicate<Move> wanted) {
    return Arrays.stream(values()).filter(wanted).mapToDouble(move -> move.weight(job)).sum();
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
      return single;
    }
    return job.revolver ? revolver : inline;
  }
}
