package org.placewright.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;
import org.placewright.motion.Plan;
import org.placewright.motion.Step;
import org.placewright.report.Playback.Move;
import org.placewright.report.Playback.Track;
import org.placewright.support.Decimals;

/** Works out when each body moves. A body sets off as soon as its last step has ended. */
final class Tracks {
  private Tracks() {}

  static List<Track> of(Plan plan) {
    Machine machine = plan.machine();
    List<Track> tracks = new ArrayList<>();
    tracks.add(gantry(plan));
    if (machine.head().kind() == Head.Kind.REVOLVER) {
      tracks.add(revolver(plan));
    }
    for (Bank bank : machine.banks()) {
      if (bank.body().moves()) {
        tracks.add(carrier(plan, "bank", bank.name(), bank.body(), at -> picksFrom(bank, at)));
      }
    }
    if (machine.table().body().moves()) {
      tracks.add(carrier(plan, "table", "table", machine.table().body(), Tracks::visitsBoard));
    }
    return tracks;
  }

  private static Track gantry(Plan plan) {
    Machine machine = plan.machine();
    Map<String, Double> toPlace = speeds(plan.board().placements());
    Map<String, Double> toLift = speeds(plan.board().removals());
    Map<Integer, Double> held = new HashMap<>();
    List<Move> moves = new ArrayList<>();
    Point at = machine.gantry().home();
    double free = 0;
    for (Step step : plan.steps()) {
      double speed = held.values().stream().reduce(1.0, Math::min);
      add(moves, free, machine.gantryTime(at, step.gantry(), speed), step, step.gantry());
      Action action = step.action();
      switch (action.kind()) {
        case PICK ->
            action
                .picks()
                .forEach(pick -> held.put(pick.spindle(), toPlace.getOrDefault(pick.ref(), 1.0)));
        case LIFT -> held.put(action.spindle(), toLift.getOrDefault(action.ref(), 1.0));
        case PLACE, DISCARD -> held.remove(action.spindle());
        default -> {}
      }
      at = step.gantry();
      free = step.end();
    }
    return new Track("gantry", "gantry", machine.gantry().body().accelerates(), moves);
  }

  private static Track revolver(Plan plan) {
    Head head = plan.machine().head();
    List<Move> moves = new ArrayList<>();
    int working = 1;
    int turned = 0;
    double free = 0;
    for (Step step : plan.steps()) {
      int spindle = step.action().spindle();
      if (spindle > 0) {
        int forward = Math.floorMod(spindle - working, head.spindles());
        turned += 2 * forward <= head.spindles() ? forward : forward - head.spindles();
        add(moves, free, head.indexTime(working, spindle), step, new Point(turned, 0));
        working = spindle;
        free = step.end();
      }
    }
    return new Track("revolver", "revolver", false, moves);
  }

  private static Track carrier(
      Plan plan, String kind, String name, Body body, Predicate<Action> standsStill) {
    List<Move> moves = new ArrayList<>();
    Point at = Point.ZERO;
    double free = 0;
    for (Step step : plan.steps()) {
      if (standsStill.test(step.action())) {
        add(moves, free, plan.machine().carrierTime(body, at, step.offset()), step, step.offset());
        at = step.offset();
        free = step.end();
      }
    }
    return new Track(kind, name, body.accelerates(), moves);
  }

  private static void add(List<Move> moves, double start, double seconds, Step next, Point to) {
    if (seconds > 0) {
      Point rounded = to.rounded();
      moves.add(
          new Move(
              Decimals.round(start, 6),
              Decimals.round(Math.min(start + seconds, next.start()), 6),
              rounded.x(),
              rounded.y()));
    }
  }

  private static boolean picksFrom(Bank bank, Action action) {
    return action.picks().stream().anyMatch(pick -> pick.bank().equals(bank.name()));
  }

  private static boolean visitsBoard(Action action) {
    return action.kind() == Action.Kind.PLACE || action.kind() == Action.Kind.LIFT;
  }

  private static Map<String, Double> speeds(List<Placement> placements) {
    Map<String, Double> speeds = new HashMap<>();
    placements.forEach(placement -> speeds.put(placement.ref(), placement.part().speed()));
    return speeds;
  }
}
