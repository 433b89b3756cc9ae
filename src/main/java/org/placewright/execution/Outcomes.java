package org.placewright.execution;

import java.util.List;
import java.util.Objects;
import org.placewright.execution.Ledger.Fate;
import org.placewright.execution.event.Event;
import org.placewright.execution.rig.Command;
import org.placewright.execution.rig.Handled;
import org.placewright.execution.rig.Outcome;
import org.placewright.motion.Action;

/** Enters what came of a command in the books, and puts the remedy for a fault on the agenda. */
final class Outcomes {
  private static final HeadState.Scrap REJECTED =
      new HeadState.Scrap("rejected by the camera", Loss.REJECTS);

  /** Fewer picks from a spare feeder than this cost less as detours than replanning would save. */
  private static final int WORTH_REPLANNING = 5;

  private final Books books;
  private final HeadState head;
  private final Listeners listeners;
  private final Agenda agenda;
  private final Detours detours;
  private final Doubt doubt;
  private final boolean changesByHand;
  private int failedLifts;

  Outcomes(Books books, Agenda agenda, Detours detours, Doubt doubt, boolean changesByHand) {
    this.changesByHand = changesByHand;
    this.books = books;
    this.head = books.head();
    this.listeners = books.listeners();
    this.agenda = agenda;
    this.detours = detours;
    this.doubt = doubt;
  }

  void enter(Command command, Outcome outcome) {
    boolean failed = !outcome.failed().isEmpty();
    int spindle = command.action().spindle();
    head.arrive(command);
    if (!failed) {
      head.follow(command.then());
    }
    switch (command.kind()) {
      case PICK -> picked(command, outcome);
      case INSPECT -> inspected(spindle, failed);
      case PLACE -> placed(command, failed);
      case LIFT -> lifted(command, failed);
      case CHANGE -> changed(command.action());
      case DISCARD -> discarded(spindle);
      case PARK -> {}
    }
  }

  private void picked(Command command, Outcome outcome) {
    List<Handled> parts = command.parts();
    for (int i = 0; i < parts.size(); i++) {
      Handled part = parts.get(i);
      Supply supply = books.supplies().get(part.feeder());
      if (outcome.failed().isEmpty() || !outcome.failed().contains(part.spindle())) {
        cameUp(part, supply);
      } else {
        missed(part, supply, outcome.jammed().contains(part.spindle()));
      }
      if (supply.isEmpty() && books.stillNeeds(supply)) {
        books.supplies().callForRefill(supply);
        replanAround(supply);
      }
    }
    if (!outcome.failed().isEmpty()) {
      agenda.putFirst(command, outcome.jammed().isEmpty() ? Loss.MISPICKS : Loss.JAMS);
    }
  }

  private void cameUp(Handled part, Supply supply) {
    supply.countPick(true);
    head.take(part);
    books.ledger().mark(part.index(), Fate.ON_HEAD);
    if (listeners.followSteps()) {
      listeners.emitStep(
          new Event.Picked(
              listeners.now(),
              part.placement().ref(),
              part.spindle(),
              supply.feeder(),
              part.slot()));
    }
  }

  private void missed(Handled part, Supply supply, boolean jammed) {
    int attempt = supply.countPick(false);
    if (jammed) {
      supply.putBack(part.slot());
    } else {
      books.ledger().countRetry();
    }
    listeners.emit(
        new Event.PickFailed(
            listeners.now(),
            part.placement().ref(),
            part.spindle(),
            supply.feeder(),
            part.slot(),
            attempt));
    if (jammed) {
      giveUp(supply, "Feeder jammed");
    } else if (attempt > books.options().retries() && !supply.isEmpty()) {
      giveUp(supply, attempt == 1 ? "A pick failed" : attempt + " picks in a row failed");
    }
  }

  private void inspected(int spindle, boolean rejected) {
    if (rejected) {
      Handled part = Objects.requireNonNull(head.load(spindle));
      books.scrap(spindle, REJECTED);
      fetchAnother(part, Loss.REJECTS, "rejected by the camera");
    } else {
      head.passInspection(spindle);
    }
  }

  private void placed(Command command, boolean lost) {
    int spindle = command.action().spindle();
    Handled part = Objects.requireNonNull(head.load(spindle));
    head.release(spindle);
    if (lost) {
      String reason = "dropped on the way";
      books.ledger().mark(part.index(), Fate.PENDING);
      listeners.emit(new Event.Discarded(listeners.now(), part.placement().ref(), spindle, reason));
      agenda.putFirst(command, Loss.MISPICKS);
      fetchAnother(part, Loss.MISPICKS, reason);
    } else {
      books.placed(part.index(), spindle, part.feeder());
    }
  }

  private void fetchAnother(Handled part, Loss cause, String reason) {
    if (books.job().machine().camera().isPresent()) {
      agenda.putFirst(detours.inspect(part), cause);
    }
    agenda.putFirst(detours.pick(part), cause);
    Supply supply = books.supplies().get(part.feeder());
    int inARow = supply.countReject();
    if (inARow > books.options().retries()) {
      giveUp(supply, (inARow == 1 ? "A part was " : inARow + " parts in a row were ") + reason);
    }
  }

  private void lifted(Command command, boolean failed) {
    if (!failed) {
      failedLifts = 0;
      Handled part = command.parts().get(0);
      head.take(part);
      books.lifted(part.index(), part.spindle());
      return;
    }
    agenda.putFirst(command, Loss.MISPICKS);
    if (++failedLifts > books.options().retries()) {
      failedLifts = 0;
      doubt.liftFailed(command.action());
    }
  }

  private void changed(Action change) {
    if (changesByHand) {
      doubt.changeByHand(change);
    } else {
      books.changed(change.spindle(), change.nozzle());
    }
  }

  private void discarded(int spindle) {
    Handled part = head.load(spindle);
    HeadState.Scrap scrap = head.scrap(spindle);
    head.release(spindle);
    if (part != null) {
      String reason = scrap == null ? "lifted off the board" : scrap.reason();
      listeners.emit(new Event.Discarded(listeners.now(), part.placement().ref(), spindle, reason));
    }
  }

  private void giveUp(Supply supply, String symptom) {
    books.supplies().giveUp(supply, symptom);
    replanAround(supply);
  }

  private void replanAround(Supply supply) {
    if (books.supplies().hasSpare(supply)
        && books.job().replanning().isPossible()
        && books.pendingFrom(supply).count() >= WORTH_REPLANNING) {
      agenda.askForReplan("a spare feeder stands in for " + supply.name());
    }
  }
}
