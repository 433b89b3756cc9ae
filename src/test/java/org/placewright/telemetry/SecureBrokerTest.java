package org.placewright.telemetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.placewright.telemetry.Watcher.STATION;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.placewright.simulation.Scenario;
import org.placewright.support.BadInputException;
import org.placewright.telemetry.access.Credentials;
import org.placewright.telemetry.mqtt.BrokerAccount;
import org.placewright.testing.Programs;

/** mosquitto with TLS and a password, under a certificate for 127.0.0.1 alone. */
class SecureBrokerTest {
  @TempDir Path folder;
  private Mosquitto broker;

  @AfterEach
  void stop() {
    if (broker != null) {
      broker.close();
    }
  }

  @Test
  void stationAndPageGetThroughOnlyWithTheRightCertificateAndPassword() throws Exception {
    Optional<Path> authority = Optional.of(startBroker());
    assertRefused("127.0.0.1", Optional.empty(), "right", "--broker-ca");
    assertRefused("localhost", authority, "right", "host name in its certificate");
    assertRefused("127.0.0.1", authority, "wrong", "refused the sign-in");

    var drive = TestStation.simulated(Scenario.FAULTLESS, 1000);
    try (TestStation site = open("127.0.0.1", authority, "right");
        InputStream in = URI.create(site.url() + "session.json").toURL().openStream()) {
      site.add(TestStation.spec(STATION, SmallBoard.plan(), drive));
      JsonNode session = Watcher.JSON.readTree(in);
      assertThat(session.get("password").asText()).isNotEqualTo("right");
      String relay = site.url().replace("http:", "ws:") + "mqtt";
      try (Watcher page = Watcher.as(relay, "page", session.get("password").asText())) {
        page.awaitState("Idle");
        page.order("start");
        assertThat(page.awaitState("Complete").get("placed").asInt()).isEqualTo(SmallBoard.PARTS);
      }
    }
  }

  private void assertRefused(String host, Optional<Path> authority, String password, String why) {
    assertThatThrownBy(() -> open(host, authority, password))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(why)
        .hasMessageNotContaining(password);
  }

  private TestStation open(String host, Optional<Path> authority, String password)
      throws InterruptedException {
    Credentials credentials =
        Credentials.of(
            Map.of(Credentials.BROKER_USER, "smt", Credentials.BROKER_PASSWORD, password));
    String url = "ssl://" + host + ":" + broker.port();
    return TestStation.start(
        Optional.of(BrokerAccount.of(url, authority, credentials)), credentials);
  }

  /** Returns the broker's self-signed certificate. */
  private Path startBroker() throws Exception {
    Programs.require("mosquitto");
    Path passwords = folder.resolve("passwords");
    Mosquitto.run("mosquitto_passwd", "-b", "-c", passwords, "smt", "right");
    KeyStore store = newKeyPair();
    Path certificate = pem("CERTIFICATE", store.getCertificate("mykey").getEncoded());
    Path key = pem("PRIVATE KEY", store.getKey("mykey", "throwaway".toCharArray()).getEncoded());
    broker =
        new Mosquitto(
            folder, "certfile " + certificate, "keyfile " + key, "password_file " + passwords);
    return certificate;
  }

  private KeyStore newKeyPair() throws Exception {
    Path file = folder.resolve("broker.p12");
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    String options = "-genkeypair -keyalg EC -dname CN=broker -ext san=ip:127.0.0.1";
    List<String> command =
        Stream.concat(
                Stream.of(keytool, "-storepass", "throwaway", "-keystore", file.toString()),
                Stream.of(options.split(" ")))
            .toList();
    assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    return KeyStore.getInstance(file.toFile(), "throwaway".toCharArray());
  }

  private Path pem(String kind, byte[] content) throws Exception {
    String body = Base64.getMimeEncoder().encodeToString(content);
    return Files.writeString(
        folder.resolve(kind.replace(' ', '-') + ".pem"),
        "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n".formatted(kind, body));
  }
}
