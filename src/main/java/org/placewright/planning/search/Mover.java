package org.placewright.planning.search;

import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Trips;

/** Makes random moves on one draft. */
final class Mover {
  private final Job job;
  private final Trips trips;
  private final Dice dice;
  private final Move[] deck;
  private final Partners partners;
  private final CellMoves cells;
  private final OrderMoves orders;
  private final TripMoves tripMoves;
  final SlotMoves slots;

  Mover(Draft draft, Vicinity vicinity, Dice dice) {
    this.dice = dice;
    job = draft.job;
    trips = draft.trips;
    deck = Move.deck(job);
    Insertion insertion = new Insertion(draft);
    partners = new Partners(draft, vicinity, dice);
    cells = new CellMoves(draft, insertion, dice);
    orders = new OrderMoves(draft, dice);
    tripMoves = new TripMoves(draft, cells, dice);
    slots = new SlotMoves(draft, cells, insertion, partners, dice);
  }

  Move draw() {
    return deck[dice.below(deck.length)];
  }

  /**
   * Returns false when the move came to nothing; the draft may then be half changed, and must be
   * undone.
   */
  boolean make(Move move) {
    int placement = dice.below(job.placements);
    int trip = trips.tripOf(placement);
    return switch (move) {
      case SWAP_NEARBY -> cells.swap(placement, partners.nearby(placement));
      case SWAP_ON_THE_WAY -> cells.swap(placement, partners.onTheWay(placement));
      case SWAP_TWINS -> cells.swap(placement, partners.twin(placement));
      case SWAP_EASILY_PICKED -> cells.swap(placement, partners.easilyPicked(placement));
      case SWAP_ANY -> cells.swap(placement, partners.anywhere(placement));
      case SWAP_BESIDE -> cells.swapBeside(placement, partners.nearby(placement));
      case SWAP_STRETCHES -> cells.swapStretches(placement, related(placement));
      case SWAP_BLOCKS -> cells.swapBlocks(placement, related(placement));
      case PERMUTE -> cells.permute(placement);
      case RELOCATE ->
          cells.relocate(placement, dice.below(4) == 0 ? trip : trips.tripOf(related(placement)));
      case REORDER -> orders.reorder(trip);
      case RELOCATE_TRIPS -> tripMoves.relocateRun(trip, trips.tripOf(related(placement)));
      case SWAP_TRIPS -> tripMoves.swap(trip, anyTrip());
      case SPLIT_TRIP -> tripMoves.split(trip);
      case DISSOLVE_TRIP -> 2 * trips.load(trip) <= job.spindles && tripMoves.dissolve(trip);
      case CHANGE_LAYOUT -> tripMoves.changeLayout(trip, anyTrip());
      case EXCHANGE_FEEDERS -> slots.exchange();
      case REARRANGE_FEEDERS -> slots.rearrange();
      case EXCHANGE_FEEDERS_AND_PLACEMENTS -> slots.exchangeWithPlacements();
      case PICK_ELSEWHERE -> slots.pickElsewhere(placement);
    };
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
