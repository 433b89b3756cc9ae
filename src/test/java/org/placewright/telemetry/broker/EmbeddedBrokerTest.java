package org.placewright.telemetry.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.placewright.telemetry.Watcher.STATION;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.MqttSecurityException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.placewright.telemetry.Watcher;
import org.placewright.telemetry.access.Credentials;
import org.placewright.telemetry.mqtt.Topic;
import org.placewright.testing.Programs;

class EmbeddedBrokerTest {
  private static final InetSocketAddress FREE =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
  private static final Credentials NONE = Credentials.of(Map.of());

  private static EmbeddedBroker guarded;
  private static String url;

  @BeforeAll
  static void start() throws IOException {
    guarded =
        EmbeddedBroker.start(
            FREE,
            Credentials.of(
                Map.of(Credentials.OPERATOR, "to-command", Credentials.VIEWER, "to-watch")));
    url = guarded.account().url();
  }

  @AfterAll
  static void stop() {
    guarded.close();
  }

  @Test
  void withPasswordsNobodyElseGetsIn() {
    assertThatThrownBy(() -> Watcher.anonymous(url)).isInstanceOf(MqttSecurityException.class);
    assertThatThrownBy(() -> Watcher.as(url, "operator", "to-watch"))
        .isInstanceOf(MqttSecurityException.class);
    assertThatThrownBy(() -> Watcher.as(url, BrokerGuard.OWN_USER, "to-command"))
        .isInstanceOf(MqttSecurityException.class);
    assertThatThrownBy(() -> Watcher.as(url, "ACTIVEMQ.CLUSTER.ADMIN.USER", "CHANGE ME!!"))
        .isInstanceOf(MqttSecurityException.class);
  }

  @Test
  void aViewerWatchesOverWebSocketButCannotCommand() throws Exception {
    try (Watcher station = Watcher.as(guarded.account())) {
      station.publish(Topic.STATE.of(STATION), "{\"state\": \"Idle\"}", true);
    }
    try (Watcher viewer = Watcher.as(url.replace("tcp:", "ws:"), "viewer", "to-watch")) {
      viewer.awaitState("Idle");
      assertCutOff(viewer, Topic.COMMAND);
    }
  }

  @Test
  void anOperatorCommandsButCannotForgeAStationsState() throws Exception {
    try (Watcher operator = Watcher.as(url, "operator", "to-command")) {
      operator.publish(Topic.COMMAND.of("other"), "{}", false);
      assertCutOff(operator, Topic.STATE);
    }
  }

  @Test
  void aRetainedCommandKeepsItsFlagForAStationThatListensAlready() throws Exception {
    BlockingQueue<MqttMessage> arrived = new LinkedBlockingQueue<>();
    String topic = Topic.COMMAND.of("flagged");
    try (Watcher station = Watcher.as(guarded.account())) {
      station.client().unsubscribe("placewright/v1/#").waitForCompletion();
      station.client().subscribe(topic, 1, (name, one) -> arrived.add(one)).waitForCompletion();
      station.publish(topic, "{}", false);
      station.publish(topic, "{}", true);
      assertThat(arrived.poll(1, TimeUnit.MINUTES).isRetained()).isFalse();
      assertThat(arrived.poll(1, TimeUnit.MINUTES).isRetained()).isTrue();
    }
  }

  @Test
  void anMqtt5ClientWithAWildcardGetsRetainedTopicsAsTheyChange() throws Exception {
    String arguments =
        " -h 127.0.0.1 -V 5 -u viewer -P to-watch -t placewright/v1/+/alarms -C 2 -W 30 -p ";
    List<String> command =
        new ArrayList<>(List.of((arguments + guarded.account().port()).split(" ")));
    command.set(0, Programs.require("mosquitto_sub").toString());
    try (Watcher station = Watcher.as(guarded.account())) {
      station.publish(Topic.ALARMS.of(STATION), "1", true);
      BufferedReader heard = new ProcessBuilder(command).start().inputReader();
      assertThat(heard.readLine()).isEqualTo("1");
      station.publish(Topic.ALARMS.of(STATION), "2", true);
      assertThat(heard.readLine()).isEqualTo("2");
    }
  }

  @Test
  void aClientThatSubscribesAsARetainedTopicChangesEndsUpWithTheLatest() throws Exception {
    int topics = 150;
    Set<String> current = ConcurrentHashMap.newKeySet();
    try (Watcher station = Watcher.as(guarded.account());
        Watcher client = Watcher.as(guarded.account())) {
      client.client().unsubscribe("placewright/v1/#").waitForCompletion();
      for (int number = 0; number < topics; number++) {
        String topic = Topic.PARTS.of("racing-" + number);
        var published = station.client().publish(topic, new byte[] {'1'}, 1, true);
        client.client().subscribe(topic, 1, (name, one) -> current.add(name)).waitForCompletion();
        published.waitForCompletion();
      }
      for (int tries = 0; current.size() < topics && tries < 400; tries++) {
        Thread.sleep(50);
      }
      assertThat(current.size()).isEqualTo(topics);
    }
  }

  @Test
  void withoutPasswordsALocalProgramMayWatchButAWebPageMayNot() throws Exception {
    try (EmbeddedBroker open = EmbeddedBroker.start(FREE, NONE);
        Watcher local = Watcher.anonymous(open.account().url())) {
      assertThatThrownBy(() -> Watcher.anonymous(open.account().url().replace("tcp:", "ws:")))
          .isInstanceOf(MqttSecurityException.class);
      assertCutOff(local, Topic.COMMAND);
    }
  }

  @Test
  void aPortInUseIsAnError() {
    var taken = new InetSocketAddress(FREE.getAddress(), guarded.account().port());
    assertThatThrownBy(() -> EmbeddedBroker.start(taken, NONE)).isInstanceOf(IOException.class);
  }

  private static void assertCutOff(Watcher client, Topic topic) {
    assertThatThrownBy(() -> client.publish(topic.of(STATION), "{}", false))
        .isInstanceOfSatisfying(
            MqttException.class,
            lost ->
                assertThat(lost.getReasonCode())
                    .isEqualTo(MqttException.REASON_CODE_CONNECTION_LOST));
  }
}
