package org.placewright.telemetry.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.placewright.telemetry.mqtt.Outbox.Message;

class OutboxTest {
  private record Count(int value) {}

  private final Outbox outbox = new Outbox();

  @Test
  void withNobodySendingItKeepsTheNewestOfEverything() throws InterruptedException {
    int added = 5 * Outbox.MAX_EVENTS;
    for (int count = 1; count <= added; count++) {
      for (Topic topic : List.of(Topic.PLACEMENT, Topic.REPLY, Topic.STATE, Topic.POSITION)) {
        outbox.add(topic, new Count(count));
      }
    }
    List<Message> kept = drain();
    assertThat(kept).hasSize(Outbox.MAX_EVENTS + Outbox.MAX_REPLIES + 2);
    assertThat(kept).contains(message(Topic.STATE, added), message(Topic.PLACEMENT, added));
    assertThat(outbox.dropped()).isEqualTo(2L * added - Outbox.MAX_EVENTS - Outbox.MAX_REPLIES);
    assertThat(kept.indexOf(message(Topic.STATE, added)))
        .as("a backlog does not starve the state")
        .isEqualTo(Outbox.EVENT_BURST);
  }

  @Test
  void aStateFollowsItsPlacementsAndAReplyFollowsItsState() throws InterruptedException {
    outbox.add(Topic.REPLY, new Count(1));
    outbox.add(Topic.STATE, new Count(1));
    outbox.add(Topic.PLACEMENT, new Count(1));
    assertThat(drain())
        .extracting(Message::topic)
        .containsExactly(Topic.PLACEMENT, Topic.STATE, Topic.REPLY);
  }

  @Test
  void afterAReconnectionThePictureGoesFirstAndEventsKeepTheirOrder() throws InterruptedException {
    outbox.add(Topic.STATE, new Count(1));
    outbox.add(Topic.STATUS, new Count(1));
    outbox.add(Topic.POSITION, new Count(1));
    drain();
    outbox.add(Topic.PLACEMENT, new Count(3));
    outbox.putBack(List.of(message(Topic.PLACEMENT, 1), message(Topic.PLACEMENT, 2)));
    outbox.resendRetained();
    assertThat(drain())
        .containsExactly(
            message(Topic.STATUS, 1),
            message(Topic.STATE, 1),
            message(Topic.PLACEMENT, 1),
            message(Topic.PLACEMENT, 2),
            message(Topic.PLACEMENT, 3));
  }

  @Test
  void transitionsAreKeptInOrderWhileThereIsRoom() throws InterruptedException {
    outbox.add(Topic.STATE, new Count(0));
    for (int count = 1; count <= 1000; count++) {
      outbox.addTransition(Topic.STATE, new Count(count));
    }
    assertThat(drain())
        .hasSize(Outbox.MAX_REPORTS)
        .startsWith(message(Topic.STATE, 1), message(Topic.STATE, 2))
        .endsWith(message(Topic.STATE, 1000));
  }

  @Test
  void anUnchangedReportIsNotSentAgain() throws InterruptedException {
    outbox.addIfChanged(Topic.ALARMS, new Count(1));
    assertThat(drain()).hasSize(1);
    outbox.addIfChanged(Topic.ALARMS, new Count(1));
    assertThat(drain()).isEmpty();
  }

  private static Message message(Topic topic, int count) {
    return new Message(topic, new Count(count));
  }

  private List<Message> drain() throws InterruptedException {
    List<Message> all = new ArrayList<>();
    for (Optional<Message> next = outbox.poll(0); next.isPresent(); next = outbox.poll(0)) {
      all.add(next.get());
    }
    return all;
  }
}
