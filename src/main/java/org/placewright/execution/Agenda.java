package org.placewright.execution;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.placewright.execution.rig.Command;
import org.placewright.execution.rig.Route;

/** The commands still to come on this board: detours first, then the route. */
final class Agenda {
  private record Detour(Command command, Loss cause) {}

  private final Deque<Detour> detours = new ArrayDeque<>();
  private List<Command> route = List.of();
  private int position;
  private String replanReason = "";

  void follow(Route next) {
    detours.clear();
    route = next.commands();
    position = 0;
    replanReason = "";
  }

  Command first() {
    Detour detour = detours.peekFirst();
    return detour == null ? route.get(position) : detour.command();
  }

  /** What the first command's time counts as. */
  Loss cause() {
    Detour detour = detours.peekFirst();
    return detour == null ? Loss.PACE : detour.cause();
  }

  void dropFirst() {
    if (detours.pollFirst() == null) {
      position++;
    }
  }

  void putFirst(Command command, Loss cause) {
    detours.addFirst(new Detour(command, cause));
  }

  void askForReplan(String reason) {
    replanReason = reason;
  }

  /** Empty while the route is good. */
  String replanReason() {
    return replanReason;
  }
}
