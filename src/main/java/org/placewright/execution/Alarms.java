package org.placewright.execution;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.placewright.execution.event.Alarm;
import org.placewright.execution.event.Event;
import org.placewright.machine.Feeder;

/** The alarms that stand. Any thread may read them. */
final class Alarms {
  private final Listeners listeners;
  private final List<Alarm> standing = new CopyOnWriteArrayList<>();
  private int raised;

  Alarms(Listeners listeners) {
    this.listeners = listeners;
  }

  List<Alarm> standing() {
    return List.copyOf(standing);
  }

  Optional<Alarm> find(Alarm.Kind kind) {
    return standing.stream().filter(alarm -> alarm.kind() == kind).findFirst();
  }

  /** Does nothing while an alarm of this kind stands. */
  void raise(Alarm.Kind kind, String message, String remedy, String ref) {
    if (find(kind).isEmpty()) {
      add(new Alarm(++raised, kind, message, remedy, Optional.empty(), ref));
    }
  }

  /** Does nothing while an alarm stands for this feeder. */
  void raiseFor(Feeder feeder, Alarm.Kind kind, String message, String remedy) {
    if (findFor(feeder).isEmpty()) {
      add(new Alarm(++raised, kind, message, remedy, Optional.of(feeder), ""));
    }
  }

  void clear(Alarm.Kind kind) {
    find(kind).ifPresent(this::remove);
  }

  void clearFor(Feeder feeder) {
    findFor(feeder).ifPresent(this::remove);
  }

  private Optional<Alarm> findFor(Feeder feeder) {
    return standing.stream()
        .filter(alarm -> alarm.feeder().equals(Optional.of(feeder)))
        .findFirst();
  }

  private void add(Alarm alarm) {
    standing.add(alarm);
    listeners.emit(new Event.AlarmRaised(listeners.now(), alarm));
  }

  private void remove(Alarm alarm) {
    standing.remove(alarm);
    listeners.emit(new Event.AlarmCleared(listeners.now(), alarm));
  }
}
