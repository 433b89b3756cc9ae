package org.placewright.execution;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.placewright.board.PartId;
import org.placewright.execution.Ledger.Fate;
import org.placewright.execution.event.Event;
import org.placewright.execution.event.State;
import org.placewright.execution.rig.Command;
import org.placewright.execution.rig.Handled;
import org.placewright.execution.rig.Outcome;
import org.placewright.execution.rig.Rig;
import org.placewright.execution.rig.Route;
import org.placewright.motion.Action;

/**
 * Works through one board. A command is checked against the books just before it runs, so a part
 * that is done or skipped is never touched again, whatever the route says.
 */
final class BoardWork {
  private final Books books;
  private final Rig rig;
  private final Controls controls;
  private final HeadState head;
  private final Ledger ledger;
  private final Agenda agenda = new Agenda();
  private final Detours detours;
  private final Doubt doubt;
  private final Outcomes outcomes;
  private @Nullable PartId awaited;

  BoardWork(Books books, Rig rig, Controls controls) {
    this.books = books;
    this.rig = rig;
    this.controls = controls;
    head = books.head();
    ledger = books.ledger();
    detours = new Detours(books.job(), head);
    doubt = new Doubt(books);
    outcomes = new Outcomes(books, agenda, detours, doubt, rig.changesNozzlesByHand());
  }

  /** Enters what an earlier run did to the first board. */
  void takeUp(StartPoint point) {
    Job job = books.job();
    point.placed().stream()
        .mapToInt(job::placement)
        .sorted()
        .forEach(i -> ledger.mark(i, Fate.DONE));
    point.lifted().forEach(ref -> ledger.mark(job.removal(ref), Fate.DONE));
    point.skipped().stream()
        .mapToInt(job::placement)
        .sorted()
        .filter(ledger::isPending)
        .forEach(i -> ledger.mark(i, Fate.SKIPPED));
    for (int spindle = 1; spindle <= point.nozzles().size(); spindle++) {
      head.wear(spindle, point.nozzles().get(spindle - 1));
    }
    point
        .loadedSpindles()
        .forEach(spindle -> head.condemn(spindle, new HeadState.Scrap("interrupted", Loss.STOPS)));
    for (Supply supply : books.supplies().all()) {
      if (supply.isTray()) {
        point.emptyPockets().getOrDefault(supply.feeder().bank(), Set.of()).forEach(supply::remove);
      }
    }
    point.inDoubt().filter(doubt::isUnsettled).ifPresent(doubt::interrupted);
  }

  void beginBoard() {
    head.home();
    follow(books.job().replanning().wholeBoard(books.supplies().replaced()));
    if (doubt.isOpen() || !head.wears(books.job().plan().setup().nozzles())) {
      agenda.askForReplan("the head was left with other nozzles");
    }
  }

  void forgetBoard() {
    doubt.forgetBoard();
  }

  void askForReplan(String reason) {
    agenda.askForReplan(reason);
  }

  /** The part for lack of which the work stands. */
  Optional<PartId> awaited() {
    return Optional.ofNullable(awaited);
  }

  void answer(boolean happened) {
    doubt.answer(happened);
  }

  /** Finds the next command. Returns what the job must wait for instead, or null. */
  @Nullable Loss prepare() {
    awaited = null;
    while (head.firstScrap() == 0) {
      if (doubt.isOpen()) {
        doubt.ask();
        return Loss.STOPS;
      }
      // Detours finish the trip in hand, so that replanning wastes no part.
      if (!agenda.replanReason().isEmpty() && head.isEmpty()) {
        replan();
      }
      Command command = agenda.first();
      if (isDue(command)) {
        return null;
      }
      if (command.kind() != Action.Kind.PICK) {
        agenda.dropFirst();
      } else if (!mend(command)) {
        Handled part = agenda.first().parts().get(0);
        books.supplies().callFor(part);
        Supply supply = books.supplies().get(part.feeder());
        if (books.options().attended()) {
          awaited = supply.feeder().part();
          return supply.isEmpty() || supply.isAvailable() ? Loss.REFILLS : Loss.JAMS;
        }
        books.skip(
            part.index(), supply.name() + (supply.isEmpty() ? " is empty" : " gives no parts"));
      }
    }
    return null;
  }

  /** Does what {@link #prepare} found, and returns whether that finished the board. */
  boolean performNext() {
    if (discardScrap()) {
      return false;
    }
    Command command = agenda.first();
    Loss cause = agenda.cause();
    agenda.dropFirst();
    if (!perform(command, cause) || command.kind() != Action.Kind.PARK) {
      return false;
    }
    if (!ledger.isSettled()) {
      throw new IllegalStateException("the route ended with parts neither placed nor skipped");
    }
    return true;
  }

  /** One step of emptying the head and parking; false once there is nothing left to do. */
  boolean windDown() {
    return discardScrap() || (!head.isParked() && perform(detours.park(), Loss.STOPS));
  }

  private boolean discardScrap() {
    int spindle = head.firstScrap();
    if (spindle != 0) {
      perform(detours.discard(spindle), Objects.requireNonNull(head.scrap(spindle)).cause());
    }
    return spindle != 0;
  }

  private boolean isDue(Command command) {
    Action action = command.action();
    return switch (action.kind()) {
      case PICK -> canPickAll(command.parts());
      case INSPECT, PLACE, DISCARD -> head.holds(command.parts().get(0));
      case LIFT -> ledger.isPending(command.parts().get(0).index());
      case CHANGE -> !head.nozzle(action.spindle()).equals(action.nozzle());
      case PARK -> true;
    };
  }

  private boolean canPickAll(List<Handled> parts) {
    for (int i = 0; i < parts.size(); i++) {
      if (!ledger.isPending(parts.get(i).index()) || !books.supplies().offers(parts.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Rewrites a pick that cannot run as it stands; false when its part has no source at all. */
  private boolean mend(Command pick) {
    Loss cause = agenda.cause();
    List<Handled> wanted =
        pick.parts().stream().filter(part -> ledger.isPending(part.index())).toList();
    if (pick.parts().size() == 1 && wanted.size() == 1) {
      Handled other = books.supplies().substitute(wanted.get(0));
      if (other != null) {
        agenda.dropFirst();
        agenda.putFirst(detours.pick(other), cause);
      }
      return other != null;
    }
    agenda.dropFirst();
    Map<Boolean, List<Handled>> offered =
        wanted.stream().collect(Collectors.partitioningBy(books.supplies()::offers));
    for (Handled part : offered.getOrDefault(false, List.of())) {
      agenda.putFirst(Detours.narrowed(pick, List.of(part)), cause);
    }
    List<Handled> ready = offered.getOrDefault(true, List.of());
    if (!ready.isEmpty()) {
      agenda.putFirst(Detours.narrowed(pick, ready), cause);
    }
    return true;
  }

  private void replan() {
    String reason = agenda.replanReason();
    Replanning replanning = books.job().replanning();
    Route route;
    if (replanning.isPossible()) {
      List<String> refs = ledger.pending().mapToObj(index -> books.job().at(index).ref()).toList();
      route = replanning.rest(head.snapshot(), refs, books.supplies().replaced());
    } else {
      // The plan is run from its start, and what is done drops out.
      List<Command> commands = detours.restoreNozzles();
      commands.addAll(books.job().route().commands());
      route = new Route(List.of(), commands);
    }
    follow(route);
    books.listeners().emit(new Event.Replanned(rig.now(), reason, route.commands().size()));
  }

  private void follow(Route route) {
    agenda.follow(route);
    head.follow(route.first());
    if (controls.state() != State.ABORTING) {
      rig.expect(route);
    }
  }

  /** Returns false when an abort got in first. */
  private boolean perform(Command command, Loss cause) {
    Listeners listeners = books.listeners();
    books.time().enter(cause);
    if (listeners.followSteps()) {
      listeners.emitStep(new Event.StepStarted(rig.now(), command));
    }
    if (controls.state() == State.ABORTING) {
      return false;
    }
    if (command.kind() == Action.Kind.PICK) {
      takeFromFeeders(command.parts());
    }
    Outcome outcome;
    try {
      outcome = rig.perform(command, head.carrySpeed());
    } catch (RuntimeException failure) {
      doubt.interrupted(command.action());
      throw failure;
    }
    outcomes.enter(command, outcome);
    if (listeners.followSteps()) {
      listeners.emitStep(new Event.StepDone(rig.now(), command, outcome.start()));
    }
    return true;
  }

  private void takeFromFeeders(List<Handled> parts) {
    for (int i = 0; i < parts.size(); i++) {
      books.supplies().get(parts.get(i).feeder()).take(parts.get(i).slot());
    }
  }
}
