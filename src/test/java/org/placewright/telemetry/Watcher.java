package org.placewright.telemetry;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.placewright.telemetry.mqtt.BrokerAccount;
import org.placewright.telemetry.mqtt.Topic;

/** An MQTT client that keeps all it hears, and sends commands to one station. */
public final class Watcher implements AutoCloseable {
  public static final String STATION = "smt-1";
  public static final ObjectMapper JSON = new ObjectMapper();

  /** Only a failing test waits this long. */
  private static final long PATIENCE_MILLIS = 60_000;

  private record Heard(String topic, JsonNode payload) {}

  private final MqttAsyncClient client;
  private final List<Heard> heard = new ArrayList<>();

  public Watcher(String url, MqttConnectOptions options) throws MqttException {
    client = new MqttAsyncClient(url, UUID.randomUUID().toString(), new MemoryPersistence());
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setMaxInflight(1000);
    client.connect(options).waitForCompletion(PATIENCE_MILLIS);
    client.subscribe("placewright/v1/#", 1, this::hear).waitForCompletion(PATIENCE_MILLIS);
  }

  public static Watcher anonymous(String url) throws MqttException {
    return new Watcher(url, new MqttConnectOptions());
  }

  public static Watcher as(String url, String user, String password) throws MqttException {
    MqttConnectOptions options = new MqttConnectOptions();
    options.setUserName(user);
    options.setPassword(password.toCharArray());
    return new Watcher(url, options);
  }

  public static Watcher as(BrokerAccount account) throws MqttException {
    return as(account.url(), account.user().orElseThrow(), account.password().get().reveal());
  }

  public MqttAsyncClient client() {
    return client;
  }

  public void publish(String topic, String payload, boolean retained) throws MqttException {
    client.publish(topic, payload.getBytes(UTF_8), 1, retained).waitForCompletion(PATIENCE_MILLIS);
  }

  /** Sends a command with these further keys and values, and returns the reply. */
  public JsonNode command(String verb, Object... keysAndValues) throws MqttException {
    String id = UUID.randomUUID().toString();
    var payload = JSON.createObjectNode().put("id", id).put("command", verb);
    for (int index = 0; index < keysAndValues.length; index += 2) {
      payload.putPOJO((String) keysAndValues[index], keysAndValues[index + 1]);
    }
    publish(Topic.COMMAND.of(STATION), payload.toString(), false);
    return awaitReply(id);
  }

  /** As {@link #command}, failing the test on a refusal. */
  public void order(String verb, Object... keysAndValues) throws MqttException {
    JsonNode reply = command(verb, keysAndValues);
    if (!reply.path("accepted").asBoolean()) {
      throw new AssertionError("refused: " + reply);
    }
  }

  public JsonNode awaitReply(String id) {
    return waitFor(
        () ->
            all(Topic.REPLY).stream().filter(one -> one.path("id").asText().equals(id)).findAny());
  }

  public JsonNode awaitState(String state) {
    return await(Topic.STATE, payload -> payload.path("state").asText().equals(state));
  }

  public JsonNode await(Topic topic, Predicate<JsonNode> wanted) {
    return await(STATION, topic, wanted);
  }

  /** Waits until the latest message on a topic is as wanted. */
  public JsonNode await(String station, Topic topic, Predicate<JsonNode> wanted) {
    return waitFor(
        () -> Optional.of(latest(station, topic)).filter(JsonNode::isObject).filter(wanted));
  }

  public synchronized List<JsonNode> all(Topic topic) {
    String name = topic.of(STATION);
    return heard.stream().filter(one -> one.topic().equals(name)).map(Heard::payload).toList();
  }

  public synchronized List<String> topics() {
    return heard.stream().map(Heard::topic).distinct().toList();
  }

  @Override
  public void close() throws MqttException {
    client.disconnectForcibly(0, 1, false);
  }

  private synchronized JsonNode latest(String station, Topic topic) {
    String name = topic.of(station);
    for (int index = heard.size() - 1; index >= 0; index--) {
      if (heard.get(index).topic().equals(name)) {
        return heard.get(index).payload();
      }
    }
    return MissingNode.getInstance();
  }

  private synchronized void hear(String topic, MqttMessage message) throws IOException {
    if (!Topic.isCommand(topic)) {
      heard.add(new Heard(topic, JSON.readTree(message.getPayload())));
      notifyAll();
    }
  }

  private synchronized JsonNode waitFor(Supplier<Optional<JsonNode>> found) {
    long deadline = System.nanoTime() + PATIENCE_MILLIS * 1_000_000;
    while (found.get().isEmpty()) {
      if (System.nanoTime() - deadline > 0) {
        Map<String, JsonNode> last =
            heard.stream()
                .filter(one -> one.topic().matches(".*/(status|state|alarms|reply)"))
                .collect(Collectors.toMap(Heard::topic, Heard::payload, (older, newer) -> newer));
        throw new AssertionError("The awaited message never came. Last heard: " + last);
      }
      try {
        wait(200);
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
    }
    return found.get().orElseThrow();
  }
}
