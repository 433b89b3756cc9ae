package org.placewright.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.placewright.machine.Feeder;

/** The crew at work: each operator walks to a waiting feeder, serves it, and chooses again. */
final class Operators {
  private record Request(Cell cell, Feeder feeder, double since, double serviceTime) {}

  private final Crew crew;
  private final Scenario.Operator times;
  private final Calendar calendar;
  private final RandomGenerator random;
  private final List<Request> waiting = new ArrayList<>();
  private final List<Double> freeAtPositions = new ArrayList<>();
  private double busySeconds;
  private double waitedSeconds;
  private int served;

  /** The feeders lie between the positions {@code from} and {@code to}. */
  Operators(
      Crew crew,
      Scenario.Operator times,
      double from,
      double to,
      Calendar calendar,
      RandomGenerator random) {
    this.crew = crew;
    this.times = times;
    this.calendar = calendar;
    this.random = random;
    for (int i = 0; i < crew.operators(); i++) {
      freeAtPositions.add(from + (to - from) * (i + 0.5) / crew.operators());
    }
  }

  void call(Cell cell, Feeder feeder, boolean empty) {
    if (times.present()) {
      waiting.add(
          new Request(cell, feeder, calendar.now(), empty ? times.refillTime() : times.jamTime()));
      // A later entry, so that the policy sees all the calls of this moment.
      calendar.at(calendar.now(), this::dispatch);
    }
  }

  /** Seconds of walking and serving, over all operators. */
  double busySeconds() {
    return busySeconds;
  }

  /** The mean time from a call until its feeder works again. */
  double meanWait() {
    return served == 0 ? 0 : waitedSeconds / served;
  }

  private void dispatch() {
    while (!waiting.isEmpty() && !freeAtPositions.isEmpty()) {
      List<RefillPolicy.Call> calls = waiting.stream().map(Operators::describe).toList();
      double oldest = calls.get(0).position();
      Double from =
          Collections.min(freeAtPositions, Comparator.comparingDouble(at -> Math.abs(at - oldest)));
      freeAtPositions.remove(from);
      RefillPolicy.Call chosen = crew.policy().next(from, calendar.now(), calls);
      serve(waiting.remove(calls.indexOf(chosen)), from, chosen.position());
    }
  }

  private void serve(Request request, double from, double to) {
    double seconds =
        Math.abs(to - from) / crew.walkingSpeed()
            + Scenario.vary(request.serviceTime(), times.variation(), random);
    calendar.at(
        calendar.now() + seconds,
        () -> {
          busySeconds += seconds;
          waitedSeconds += calendar.now() - request.since();
          served++;
          request.cell().refill(request.feeder());
          freeAtPositions.add(to);
          dispatch();
        });
  }

  private static RefillPolicy.Call describe(Request request) {
    Cell cell = request.cell();
    return new RefillPolicy.Call(
        cell.number(),
        request.feeder(),
        cell.position(request.feeder()),
        request.since(),
        request.serviceTime(),
        cell.standsFor(request.feeder()));
  }
}
