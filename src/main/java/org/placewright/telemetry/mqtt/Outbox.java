package org.placewright.telemetry.mqtt;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a station has yet to send. Adding never waits and the size is bounded: a report replaces the
 * unsent one on its topic, and events give way oldest first. Payloads are encoded by the sender, so
 * the machine's thread does not pay for that either.
 */
public final class Outbox {
  static final int MAX_EVENTS = 10_000;
  static final int MAX_REPLIES = 1_000;
  static final int MAX_REPORTS = 64;

  /**
   * Events go first, so that a batch is reported complete after its last placement; but a backlog
   * lets everything else pass after this many.
   */
  static final int EVENT_BURST = 1_000;

  record Message(Topic topic, Record payload) {
    boolean isRetained() {
      return topic != Topic.POSITION && !isEvent();
    }

    boolean isEvent() {
      return topic == Topic.PLACEMENT || topic == Topic.REPLY;
    }
  }

  private final Deque<Message> placements = new ArrayDeque<>();
  private final Deque<Message> replies = new ArrayDeque<>();

  /** By topic, but for transitions, whose keys are their own. */
  private final Map<Object, Message> reports = new LinkedHashMap<>();

  private final Map<Topic, Message> retained = new EnumMap<>(Topic.class);
  private int burst;
  private long dropped;

  /** The payload must not change afterwards. */
  public synchronized void add(Topic topic, Record payload) {
    Message message = new Message(topic, payload);
    if (message.isEvent()) {
      queueOf(message).addLast(message);
      trim();
    } else {
      reports.put(topic, message);
      if (message.isRetained()) {
        retained.put(topic, message);
      }
    }
    notifyAll();
  }

  /** Adds a retained report that a later one does not replace, while there is room. */
  public synchronized void addTransition(Topic topic, Record payload) {
    reports.remove(topic);
    add(topic, payload);
    if (reports.size() < MAX_REPORTS) {
      reports.put(new Object(), reports.remove(topic));
    }
  }

  /** Adds a retained report unless it says the same as the last one. */
  public synchronized void addIfChanged(Topic topic, Record payload) {
    if (!new Message(topic, payload).equals(retained.get(topic))) {
      add(topic, payload);
    }
  }

  /** How many events were given up. */
  public synchronized long dropped() {
    return dropped;
  }

  synchronized Optional<Message> poll(long millis) throws InterruptedException {
    long deadline = System.nanoTime() + millis * 1_000_000;
    while (placements.isEmpty() && reports.isEmpty() && replies.isEmpty()) {
      long left = (deadline - System.nanoTime()) / 1_000_000;
      if (left <= 0) {
        return Optional.empty();
      }
      wait(left);
    }
    if (burst >= EVENT_BURST || placements.isEmpty()) {
      if (!reports.isEmpty()) {
        return Optional.ofNullable(reports.remove(reports.keySet().iterator().next()));
      }
      if (!replies.isEmpty()) {
        return Optional.of(replies.removeFirst());
      }
      burst = 0;
    }
    burst = placements.size() > 1 ? burst + 1 : 0;
    return Optional.of(placements.removeFirst());
  }

  /** Takes back events, oldest first, that a lost broker never acknowledged. */
  synchronized void putBack(List<Message> events) {
    for (int index = events.size() - 1; index >= 0; index--) {
      queueOf(events.get(index)).addFirst(events.get(index));
    }
    trim();
  }

  /** A broker that has restarted knows nothing: the whole picture goes again, ahead of events. */
  synchronized void resendRetained() {
    reports.clear();
    reports.putAll(retained);
    burst = EVENT_BURST;
  }

  private Deque<Message> queueOf(Message event) {
    return event.topic() == Topic.REPLY ? replies : placements;
  }

  private void trim() {
    for (; placements.size() > MAX_EVENTS; dropped++) {
      placements.removeFirst();
    }
    for (; replies.size() > MAX_REPLIES; dropped++) {
      replies.removeFirst();
    }
  }
}
