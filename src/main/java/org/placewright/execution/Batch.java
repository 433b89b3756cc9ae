package org.placewright.execution;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.placewright.board.PartId;
import org.placewright.execution.event.Alarm;
import org.placewright.execution.event.Event;
import org.placewright.execution.event.State;
import org.placewright.execution.rig.Rig;
import org.placewright.execution.rig.RigException;

/** Takes a job through its states and its boards, one step at a time, on the runner's thread. */
final class Batch {
  private final Books books;
  private final Rig rig;
  private final Controls controls;
  private final BoardWork work;
  private final Set<Integer> skipsForNextBoard = new LinkedHashSet<>();
  private volatile boolean boardInWork;
  private volatile boolean begun;
  private boolean rigStarted;
  private boolean boardChanged;
  private boolean standing;

  Batch(Books books, Rig rig, Controls controls) {
    this.books = books;
    this.rig = rig;
    this.controls = controls;
    work = new BoardWork(books, rig, controls);
    books.options().startPoint().ifPresent(work::takeUp);
    boardInWork = books.options().startPoint().isPresent();
  }

  /** Any thread may ask. */
  boolean hasBoardInWork() {
    return boardInWork;
  }

  /** Whether a start would go on with a batch that has begun. Any thread may ask. */
  boolean isUnfinished() {
    return begun;
  }

  /** Forgets the board in work and its batch. What the head holds is still discarded. */
  void abandon() {
    begun = false;
    boardInWork = false;
    work.forgetBoard();
    books.alarms().clear(Alarm.Kind.CHANGE_BOARD);
  }

  void skip(int index) {
    if (boardInWork) {
      books.skip(index, "skipped by the operator");
    } else {
      skipsForNextBoard.add(index);
    }
  }

  Optional<PartId> awaitedPart() {
    return work.awaited();
  }

  void answer(boolean happened) {
    work.answer(happened);
  }

  /** Returns false when there is nothing to do but wait. */
  boolean step(State state) {
    switch (state) {
      case EXECUTE, SUSPENDED -> {
        return execute(state);
      }
      case STARTING -> {
        start();
        controls.advance(state, State.EXECUTE);
      }
      case HOLDING -> {
        standing = true;
        books.time().enter(Loss.STOPS);
        controls.advance(state, State.HELD);
      }
      case UNHOLDING -> {
        boardChanged |= books.alarms().find(Alarm.Kind.CHANGE_BOARD).isPresent();
        books.alarms().clear(Alarm.Kind.CHANGE_BOARD);
        controls.advance(state, State.EXECUTE);
      }
      case COMPLETING -> {
        books.time().finish();
        begun = false;
        rest(state, State.COMPLETE);
      }
      case STOPPING -> stop();
      case ABORTING -> aborted();
      case CLEARING -> clear();
      case IDLE, HELD, COMPLETE, STOPPED, ABORTED -> {
        return false;
      }
    }
    return true;
  }

  private boolean execute(State state) {
    if (!rigStarted) {
      start();
      return true;
    }
    if (!boardInWork) {
      return nextBoard(state);
    }
    Loss waiting = work.prepare();
    if (waiting != null) {
      return suspend(state, waiting);
    }
    if (state == State.SUSPENDED) {
      controls.advance(state, State.EXECUTE);
      return true;
    }
    standing = false;
    if (work.performNext()) {
      finishBoard();
    }
    return true;
  }

  private boolean suspend(State state, Loss cause) {
    standing = true;
    books.time().enter(cause);
    controls.advance(State.EXECUTE, State.SUSPENDED);
    return state == State.EXECUTE;
  }

  private void start() {
    if (!begun) {
      begun = true;
      books.time().newBatch();
      if (boardInWork) {
        books.listeners().emit(new Event.BoardStarted(rig.now(), 1));
      } else {
        books.ledger().newBatch();
        books.supplies().all().forEach(Supply::newBatch);
      }
    }
    if (controls.state() == State.ABORTING) {
      return;
    }
    rig.start();
    rigStarted = true;
    books.head().home();
    if (boardInWork) {
      work.askForReplan("going on with a partly done board");
    }
  }

  private boolean nextBoard(State state) {
    int done = books.ledger().boardsDone();
    if (done == books.ledger().boards()) {
      controls.advance(state, State.COMPLETING);
    } else if (done > 0 && books.options().boardsByHand() && !boardChanged) {
      controls.advance(state, State.HOLDING);
      books
          .alarms()
          .raise(
              Alarm.Kind.CHANGE_BOARD,
              "Board " + done + " is done.",
              "Take it out, put in the next one, and resume.",
              "");
    } else if (!rig.boardAvailable()) {
      return suspend(state, Loss.NO_BOARD);
    } else if (state == State.SUSPENDED) {
      controls.advance(state, State.EXECUTE);
    } else {
      loadBoard();
    }
    return true;
  }

  private void loadBoard() {
    books.time().enter(Loss.TRANSFER);
    rig.loadBoard();
    books.time().enter(Loss.FIDUCIALS);
    rig.alignBoard();
    books.time().enter(Loss.PACE);
    books.time().countBoard();
    books.ledger().newBoard();
    boardInWork = true;
    boardChanged = false;
    books.listeners().emit(new Event.BoardStarted(rig.now(), books.ledger().board()));
    skipsForNextBoard.forEach(this::skip);
    skipsForNextBoard.clear();
    work.beginBoard();
  }

  private void finishBoard() {
    JobStatus.BoardStatus board = books.ledger().boardStatus();
    books.ledger().finishBoard();
    boardInWork = false;
    books
        .listeners()
        .emit(
            new Event.BoardDone(
                rig.now(),
                books.ledger().boardsDone(),
                board.placed().size(),
                board.skipped().size()));
  }

  /** A machine that stands may have somebody's hands in it, so a stop does not set it moving. */
  private void stop() {
    books.scrapAll("the job was stopped");
    if (!rigStarted || standing || !work.windDown()) {
      rest(State.STOPPING, State.STOPPED);
    }
  }

  private void aborted() {
    RigException failure = controls.failure();
    books.scrapAll("the job was aborted");
    books
        .alarms()
        .raise(Alarm.Kind.ABORTED, String.valueOf(failure.getMessage()), failure.remedy(), "");
    rest(State.ABORTING, State.ABORTED);
  }

  private void clear() {
    books.alarms().clear(Alarm.Kind.ABORTED);
    rig.clear();
    controls.advance(State.CLEARING, State.STOPPED);
  }

  private void rest(State from, State to) {
    rigStarted = false;
    books.time().enter(Loss.STOPS);
    controls.advance(from, to);
  }
}
