package org.placewright.telemetry.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.placewright.telemetry.Watcher.STATION;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.Base64;
import java.util.Map;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttSecurityException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.placewright.telemetry.Watcher;
import org.placewright.telemetry.access.Credentials;
import org.placewright.telemetry.broker.EmbeddedBroker;
import org.placewright.telemetry.mqtt.Topic;

class DashboardServerTest {
  private static final InetSocketAddress FREE =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
  private static final String UPGRADE =
      "Upgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Version: 13\r\n"
          + "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n";

  private static EmbeddedBroker broker;
  private static DashboardServer local;
  private static DashboardServer guarded;

  @BeforeAll
  static void start() throws IOException {
    Credentials none = Credentials.of(Map.of());
    Credentials both =
        Credentials.of(Map.of(Credentials.OPERATOR, "to:command", Credentials.VIEWER, "to-watch"));
    broker = EmbeddedBroker.start(FREE, none);
    local = DashboardServer.start(FREE, none, broker.account());
    guarded = DashboardServer.start(FREE, both, broker.account());
  }

  @AfterAll
  static void stop() {
    local.close();
    guarded.close();
    broker.close();
  }

  @Test
  void servesItsOwnFilesAndNoOthers() throws IOException {
    assertThat(get(local, "/paho-mqtt.js", "localhost", ""))
        .startsWith("HTTP/1.1 200")
        .contains("text/javascript", "default-src 'self'", "frame-ancestors 'none'", "Paho");
    assertThat(get(local, "/../cli/logback.xml", "localhost", "")).startsWith("HTTP/1.1 404");
    assertThat(get(local, "/dashboard/none.js", "localhost", "")).startsWith("HTTP/1.1 404");
  }

  @Test
  void aForeignPageGetsNeitherTheSecretNorAWebSocket() throws IOException {
    String foreign = "Origin: http://foreign.test\r\n";
    assertThat(get(local, "/session.json", "localhost", foreign)).startsWith("HTTP/1.1 403");
    assertThat(get(local, "/mqtt", "localhost", foreign + UPGRADE)).startsWith("HTTP/1.1 403");
    assertThat(get(local, "/mqtt", "localhost:1", "Origin: http://localhost:2\r\n" + UPGRADE))
        .startsWith("HTTP/1.1 403");
    assertThat(get(local, "/session.json", "localhost.foreign.test", ""))
        .as("a foreign name that resolves to this computer")
        .startsWith("HTTP/1.1 403");
  }

  @Test
  void theRelayTakesOnlyThisStartsSecret() throws IOException {
    String anotherStarts = session(guarded, signIn("operator:to:command")).get("password").asText();
    assertThatThrownBy(() -> Watcher.as(relay(local), "page", anotherStarts))
        .isInstanceOf(MqttSecurityException.class);
    assertThatThrownBy(() -> Watcher.anonymous(relay(local)))
        .isInstanceOf(MqttSecurityException.class);
  }

  @Test
  void withPasswordsVisitorsMustSignIn() throws IOException {
    for (String header : new String[] {"", signIn("operator:to-watch"), signIn("operator")}) {
      assertThat(get(guarded, "/session.json", "plant.test", header)).startsWith("HTTP/1.1 401");
    }
    assertThat(session(guarded, signIn("viewer:to-watch")).get("rights").asText())
        .isEqualTo("watch");
    assertThat(session(guarded, signIn("operator:to:command")).get("rights").asText())
        .isEqualTo("command");
  }

  @Test
  void aViewersPageWatchesButCannotCommand() throws Exception {
    try (Watcher station = Watcher.as(broker.account());
        Watcher page = page(guarded, signIn("viewer:to-watch"))) {
      String large = "x".repeat(1_000_000);
      station.publish(Topic.SCENE.of(STATION), "{\"scene\": \"" + large + "\"}", true);
      page.await(Topic.SCENE, scene -> scene.get("scene").asText().equals(large));
      assertThatThrownBy(() -> page.publish(Topic.COMMAND.of(STATION), "{}", false))
          .isInstanceOf(MqttException.class);
    }
  }

  @Test
  void anOperatorsPageSendsPlainCommandsAndNothingElse() throws Exception {
    try (Watcher page = page(local, "")) {
      page.publish(Topic.COMMAND.of(STATION), "x".repeat(1_000_000), false);
      assertThatThrownBy(() -> page.publish(Topic.STATE.of(STATION), "{}", false))
          .isInstanceOf(MqttException.class);
    }
    try (Watcher page = page(local, "")) {
      assertThatThrownBy(() -> page.publish(Topic.COMMAND.of(STATION), "{}", true))
          .isInstanceOf(MqttException.class);
    }
    try (Watcher page = page(local, "")) {
      assertThatThrownBy(() -> page.client().subscribe("#", 0).waitForCompletion())
          .isInstanceOf(MqttException.class);
    }
  }

  private static Watcher page(DashboardServer server, String headers) throws Exception {
    JsonNode session = session(server, headers);
    return Watcher.as(
        relay(server), session.get("user").asText(), session.get("password").asText());
  }

  private static String relay(DashboardServer server) {
    return server.url().replace("http:", "ws:") + "mqtt";
  }

  private static String signIn(String login) {
    return "Authorization: Basic "
        + Base64.getEncoder().encodeToString(login.getBytes(UTF_8))
        + "\r\n";
  }

  private static JsonNode session(DashboardServer server, String headers) throws IOException {
    String response = get(server, "/session.json", "localhost", headers);
    return Watcher.JSON.readTree(response.substring(response.indexOf("\r\n\r\n")));
  }

  /** By hand, since HTTP clients will not send another Host or Origin. */
  private static String get(DashboardServer server, String path, String host, String headers)
      throws IOException {
    try (Socket socket = new Socket(FREE.getAddress(), URI.create(server.url()).getPort())) {
      String request = "GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\n" + headers + "\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
