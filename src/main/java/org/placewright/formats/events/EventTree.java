package org.placewright.formats.events;

import java.util.Map;
import java.util.Optional;
import org.placewright.execution.event.Alarm;
import org.placewright.execution.event.Event;
import org.placewright.execution.rig.Command;
import org.placewright.formats.yaml.Trees;

/** An event's keys and values. The names are a stored format, so none is taken from the code. */
final class EventTree {
  private EventTree() {}

  static Map<String, Object> of(Event event) {
    Map<String, Object> tree = Trees.map("time", event.time());
    tree.putAll(ofPart(event).or(() -> ofMachine(event)).orElseGet(() -> ofJob(event)));
    return tree;
  }

  private static Optional<Map<String, Object>> ofPart(Event event) {
    if (event instanceof Event.Picked picked) {
      return line(
          "picked",
          "ref",
          picked.ref(),
          "spindle",
          picked.spindle(),
          "bank",
          picked.feeder().bank(),
          "slot",
          picked.slot());
    } else if (event instanceof Event.PickFailed failed) {
      return line(
          "pick-failed",
          "ref",
          failed.ref(),
          "spindle",
          failed.spindle(),
          "bank",
          failed.feeder().bank(),
          "slot",
          failed.slot(),
          "attempt",
          failed.attempt());
    } else if (event instanceof Event.Placed placed) {
      return line(
          "placed", "board", placed.board(), "ref", placed.ref(), "spindle", placed.spindle());
    } else if (event instanceof Event.Lifted lifted) {
      return line(
          "lifted", "board", lifted.board(), "ref", lifted.ref(), "spindle", lifted.spindle());
    } else if (event instanceof Event.Discarded discarded) {
      return line(
          "discarded",
          "ref",
          discarded.ref(),
          "spindle",
          discarded.spindle(),
          "reason",
          discarded.reason());
    } else if (event instanceof Event.Skipped skipped) {
      return line(
          "skipped", "board", skipped.board(), "ref", skipped.ref(), "reason", skipped.reason());
    }
    return Optional.empty();
  }

  private static Optional<Map<String, Object>> ofMachine(Event event) {
    if (event instanceof Event.StepDone step) {
      Command command = step.command();
      return line(
          "step",
          "action",
          command.kind(),
          "start",
          step.start(),
          "spindle",
          command.action().spindle(),
          "gantry",
          command.gantry(),
          "offset",
          command.offset());
    } else if (event instanceof Event.NozzleChanged changed) {
      return line("nozzle-changed", "spindle", changed.spindle(), "nozzle", changed.nozzle());
    } else if (event instanceof Event.Refilled refilled) {
      return line("refilled", "bank", refilled.feeder().bank(), "slot", refilled.feeder().slot());
    } else if (event instanceof Event.SpeedChanged speed) {
      return line("speed", "speed", speed.share());
    }
    return Optional.empty();
  }

  private static Map<String, Object> ofJob(Event event) {
    if (event instanceof Event.StateChanged changed) {
      return Trees.map("event", "state", "state", changed.state().label());
    } else if (event instanceof Event.BoardStarted started) {
      return Trees.map("event", "board-started", "board", started.board());
    } else if (event instanceof Event.BoardDone done) {
      return Trees.map(
          "event",
          "board-done",
          "board",
          done.board(),
          "placed",
          done.placed(),
          "skipped",
          done.skipped());
    } else if (event instanceof Event.Replanned replanned) {
      return Trees.map(
          "event", "replanned", "reason", replanned.reason(), "steps", replanned.steps());
    } else if (event instanceof Event.Answered answered) {
      return Trees.map(
          "event",
          "answered",
          "action",
          answered.action().kind(),
          "ref",
          answered.action().ref(),
          "happened",
          answered.happened());
    } else if (event instanceof Event.AlarmRaised raised) {
      Alarm alarm = raised.alarm();
      return Trees.map(
          "event",
          "alarm",
          "id",
          alarm.id(),
          "kind",
          alarm.kind(),
          "message",
          alarm.message(),
          "remedy",
          alarm.remedy());
    } else if (event instanceof Event.AlarmCleared cleared) {
      return Trees.map("event", "alarm-cleared", "id", cleared.alarm().id());
    }
    throw new IllegalArgumentException("the event log has no line for " + event);
  }

  private static Optional<Map<String, Object>> line(String name, Object... keysAndValues) {
    Map<String, Object> line = Trees.map("event", name);
    line.putAll(Trees.map(keysAndValues));
    return Optional.of(line);
  }
}
