package org.placewright.telemetry.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.placewright.telemetry.command.CommandGate.Reply;

class CommandGateTest {
  private static final Clock CLOCK =
      Clock.fixed(Instant.parse("2026-01-05T08:00:00Z"), ZoneOffset.UTC);

  private final List<Request> obeyed = new CopyOnWriteArrayList<>();
  private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();
  private Runnable broker = () -> {};
  private final CommandGate gate =
      new CommandGate(this::obey, replies::add, () -> broker.run(), CLOCK);

  @AfterEach
  void close() {
    gate.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          start                                                        | one JSON object
          ['start']                                                    | one JSON object
          {'id':'1','command':'start'} {}                              | one JSON object
          {'id':'1','command':'hold','command':'start'}                | one JSON object
          {'command':'start'}                                          | "id" must be text
          {'id':'1','command':'go'}                                    | one of: load, start
          {'id':'1','command':'start','format':2}                      | reads format 1
          {'id':'1','command':'start','bords':2}                       | Unknown key "bords"
          {'id':'1','command':'start','boards':1.5}                    | whole number
          {'id':'1','command':'start','boards':4294967297}             | whole number
          {'id':'1','command':'start','fresh':'false'}                 | true or false
          {'id':'1','command':'start','expires':'2026-01-05T09:00:00'} | with its zone
          {'id':'1','command':'speed','speed':50}                      | from 0.01 to 1
          {'id':'1','command':'answer','ref':'R1'}                     | "placed" is missing
          {'id':'1','command':'skip'}                                  | either "ref" or "feeder"
          {'id':'1','command':'load','name':'a.csv'}                   | either "text" or "base64"
          {'id':'1','command':'load','name':'a.csv','base64':'a,b'}    | not base64
          """)
  void aMalformedCommandIsRefusedWithItsReason(String payload, String reason) throws Exception {
    send(payload, false);
    Reply reply = reply();
    assertThat(reply.code()).isEqualTo("malformed");
    assertThat(reply.reason()).contains(reason);
    assertThat(obeyed).isEmpty();
  }

  @Test
  void onlyALoadMayBeLarge() throws Exception {
    gate.open();
    send("{'id':'1','command':'skip','ref':'" + "x".repeat(5_000) + "'}", false);
    assertThat(reply()).extracting(Reply::id, Reply::code).containsExactly("1", "oversized");
    send(load("2", 16_000_000), false);
    assertThat(reply().code()).isEqualTo("oversized");
    send(load("3", 1_000_000), false);
    assertThat(reply().accepted()).isTrue();
    assertThat(obeyed).extracting(Request::id).containsExactly("3");
  }

  @Test
  void anExpiredOrRepeatedCommandDoesNothing() throws Exception {
    gate.open();
    send("{'id':'1','command':'start','expires':'2026-01-05T08:59:59+01:00'}", false);
    assertThat(reply().code()).isEqualTo("expired");
    send("{'id':2,'command':'start','expires':'2026-01-05T08:00:01Z'}", false);
    assertThat(reply()).isEqualTo(new Reply("2", Verb.START, true, null, null));
    send("{'id':'2','command':'abort'}", false);
    assertThat(reply().code()).isEqualTo("repeated");
    assertThat(obeyed).extracting(Request::verb).containsExactly(Verb.START);
  }

  @Test
  void aCommandThatTheBrokerTurnsOutToRetainIsRefusedOnce() throws Exception {
    String retained = "{'id':'1','command':'start'}";
    broker =
        () -> {
          send(retained, true);
          gate.statusArrived(true);
        };
    gate.statusArrived(false);
    gate.open();
    send(retained, false);
    send("{'id':'2','command':'hold'}", false);
    assertThat(reply()).extracting(Reply::id, Reply::code).containsExactly("1", "retained");
    assertThat(reply()).extracting(Reply::id, Reply::accepted).containsExactly("2", true);
    assertThat(obeyed).extracting(Request::verb).containsExactly(Verb.HOLD);
  }

  @Test
  void anAbortPassesAFullQueueAndCancelsIt() throws Exception {
    for (int id = 0; id <= CommandGate.MAX_WAITING; id++) {
      send("{'id':'" + id + "','command':'start'}", false);
    }
    assertThat(reply().code()).isEqualTo("busy");
    send("{'id':'now','command':'abort'}", false);
    assertThat(reply().accepted()).isTrue();
    gate.open();
    for (int id = 0; id < CommandGate.MAX_WAITING; id++) {
      assertThat(reply().reason()).contains("abort overtook");
    }
    assertThat(obeyed).extracting(Request::verb).containsExactly(Verb.ABORT);
  }

  private static String load(String id, int size) {
    return "{'id':'%s','command':'load','name':'a.csv','text':'%s'}"
        .formatted(id, "x".repeat(size));
  }

  private CompletableFuture<Void> obey(Request request) {
    obeyed.add(request);
    return CompletableFuture.completedFuture(null);
  }

  private void send(String payload, boolean retained) {
    gate.commandArrived(payload.replace('\'', '"').getBytes(UTF_8), retained);
  }

  private Reply reply() throws InterruptedException {
    return replies.poll(1, TimeUnit.MINUTES);
  }
}
