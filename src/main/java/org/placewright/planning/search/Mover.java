package org.placewright.planning.search;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Trips;

/** Makes random moves on one draft. */
final class Mover {
  final Scope scope;

  private final Job job;
  private final Trips trips;
  private final Dice dice;
  private final Partners partners;
  private final CellMoves cells;
  private final OrderMoves orders;
  private final TripMoves tripMoves;
  private final SlotMoves slots;
  private final Attempt[] deck;
  private boolean feedersHeld;

  /**
   * One kind of move. Calling through an interface, not a switch, has each compiled on its own,
   * which brings a short search up to speed much sooner.
   */
  private interface Attempt {
    boolean make(int placement, int allowance);
  }

  Mover(Draft draft, Vicinity vicinity, Move[] moves, Dice dice) {
    this.dice = dice;
    job = draft.job;
    trips = draft.trips;
    scope = new Scope(job);
    partners = new Partners(draft, vicinity, scope, dice);
    cells = new CellMoves(draft, dice);
    orders = new OrderMoves(draft, dice);
    tripMoves = new TripMoves(draft, cells, dice);
    slots = new SlotMoves(draft, cells, partners, dice);
    Map<Move, Attempt> attempts = new EnumMap<>(Move.class);
    deck =
        Arrays.stream(moves)
            .map(move -> attempts.computeIfAbsent(move, this::attempt))
            .toArray(Attempt[]::new);
  }

  /**
   * Returns false when the move came to nothing; the draft may then be half changed, and must be
   * undone.
   *
   * @param allowance lets a move give up early, once it is sure to add more ticks than this
   */
  boolean makeAny(int allowance) {
    return deck[dice.below(deck.length)].make(scope.any(dice), allowance);
  }

  void holdFeeders(boolean held) {
    feedersHeld = held;
  }

  private Attempt attempt(Move move) {
    return switch (move) {
      case SWAP_NEARBY -> (one, allowance) -> cells.swap(one, partners.nearby(one), allowance);
      case SWAP_ON_THE_WAY ->
          (one, allowance) -> cells.swap(one, partners.onTheWay(one), allowance);
      case SWAP_TWINS -> (one, allowance) -> cells.swap(one, partners.twin(one), allowance);
      case SWAP_EASILY_PICKED ->
          (one, allowance) -> cells.swap(one, partners.easilyPicked(one), allowance);
      case SWAP_ANY -> (one, allowance) -> cells.swap(one, partners.anywhere(one), allowance);
      case SWAP_BESIDE -> (one, allowance) -> cells.swapBeside(one, partners.nearby(one));
      case SWAP_STRETCHES -> (one, allowance) -> cells.swapStretches(one, related(one));
      case SWAP_BLOCKS -> (one, allowance) -> cells.swapBlocks(one, related(one));
      case PERMUTE -> (one, allowance) -> cells.permute(one);
      case RELOCATE -> (one, allowance) -> relocate(one);
      case REORDER -> (one, allowance) -> orders.reorder(trips.tripOf(one));
      case RELOCATE_TRIPS ->
          (one, allowance) -> tripMoves.relocateRun(trips.tripOf(one), trips.tripOf(related(one)));
      case SWAP_TRIPS -> (one, allowance) -> tripMoves.swap(trips.tripOf(one), anyTrip());
      case SPLIT_TRIP -> (one, allowance) -> tripMoves.split(trips.tripOf(one));
      case DISSOLVE_TRIP -> (one, allowance) -> tripMoves.dissolve(trips.tripOf(one));
      case CHANGE_LAYOUT ->
          (one, allowance) -> tripMoves.changeLayout(trips.tripOf(one), anyTrip());
      case EXCHANGE_FEEDERS -> (one, allowance) -> !feedersHeld && slots.exchange(allowance);
      case REARRANGE_FEEDERS -> (one, allowance) -> !feedersHeld && slots.rearrange(allowance);
      case EXCHANGE_FEEDERS_AND_PLACEMENTS -> (one, allowance) -> slots.exchangeWithPlacements();
      case PICK_ELSEWHERE -> (one, allowance) -> slots.pickElsewhere(one);
    };
  }

  private boolean relocate(int placement) {
    int trip = trips.tripOf(placement);
    // Emptying a trip changes the order of trips, which a confined thread must leave alone.
    return (scope.isWhole() || trips.load(trip) > 1)
        && cells.relocate(placement, dice.below(4) == 0 ? trip : trips.tripOf(related(placement)));
  }

  private int related(int placement) {
    return switch (dice.below(4)) {
      case 0 -> partners.twin(placement);
      case 1 -> partners.anywhere(placement);
      case 2 -> partners.nearby(placement);
      default -> partners.onTheWay(placement);
    };
  }

  private int anyTrip() {
    return trips.tripOf(dice.below(job.placements));
  }
}
