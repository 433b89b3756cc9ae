package org.placewright.telemetry.mqtt;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import javax.net.ssl.SSLHandshakeException;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.placewright.support.BadInputException;
import org.placewright.telemetry.access.Credentials;
import org.placewright.telemetry.access.Secret;
import org.slf4j.LoggerFactory;

/** Opens and ends Paho connections to one broker, and says why one failed. */
public final class Connector {
  static final long ANSWER_MILLIS = 10_000;
  private static final int KEEP_ALIVE_SECONDS = 10;
  private static final long RETRY_MILLIS = 250;

  /** Paho always waits this out after it has queued its last packet. */
  private static final long GOODBYE_MILLIS = 50;

  private final BrokerAccount account;
  private final String clientId = newClientId();

  public Connector(BrokerAccount account) {
    this.account = account;
  }

  /**
   * Whoever knows a client's id can push it off the broker, so ids are random. They have the 23
   * characters that every broker must take.
   */
  public static String newClientId() {
    return "placewright" + Secret.random().reveal().substring(0, 12);
  }

  /**
   * Returns once the broker has let this account in. One that is not up yet gets some time.
   *
   * @throws BadInputException if it refuses or stays away
   */
  public void awaitBroker(Duration patience, Consumer<String> log) throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    for (boolean first = true; ; first = false) {
      try {
        disconnect(connect(options()), true);
        return;
      } catch (MqttException failure) {
        if (refusal(failure).isPresent() || System.nanoTime() - deadline > 0) {
          throw new BadInputException(explain(failure), failure);
        }
        if (first) {
          log.accept("Waiting for the broker at " + account.url() + ".");
        }
        Thread.sleep(RETRY_MILLIS);
      }
    }
  }

  /** A clean session, so that no command waits in the broker while a station is away. */
  MqttConnectOptions options() {
    MqttConnectOptions options = new MqttConnectOptions();
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setCleanSession(true);
    options.setKeepAliveInterval(KEEP_ALIVE_SECONDS);
    options.setConnectionTimeout(5);
    options.setHttpsHostnameVerificationEnabled(true);
    options.setSocketFactory(
        account.tls().isPresent() ? account.tls().get().getSocketFactory() : new PromptSockets());
    account.user().ifPresent(options::setUserName);
    account.password().ifPresent(secret -> options.setPassword(secret.reveal().toCharArray()));
    return options;
  }

  MqttAsyncClient connect(MqttConnectOptions options) throws MqttException {
    MqttAsyncClient client = new MqttAsyncClient(urlForPaho(), clientId, new MemoryPersistence());
    try {
      client.connect(options).waitForCompletion(ANSWER_MILLIS);
      return client;
    } catch (MqttException failure) {
      disconnect(client, false);
      throw failure;
    }
  }

  /**
   * Without a goodbye, the broker publishes the client's last will. The client is not closed: it
   * holds nothing more, and closing it fails a receiver that is still at work.
   */
  static void disconnect(MqttAsyncClient client, boolean goodbye) {
    try {
      client.disconnectForcibly(0, GOODBYE_MILLIS, goodbye);
    } catch (MqttException | RuntimeException e) {
      LoggerFactory.getLogger(Connector.class).debug("The connection had ended already", e);
    }
  }

  String explain(Exception failure) {
    String cause =
        failure.getCause() instanceof UnknownHostException
            ? "no such host"
            : rootCause(failure).getMessage();
    return refusal(failure)
        .orElse(
            "No link to the broker at %s (%s). Check that it runs there, and whether it uses TLS."
                .formatted(account.url(), cause == null ? "it closed the connection" : cause));
  }

  /** Paho cannot take a host name with an underscore, as containers' often have. */
  private String urlForPaho() throws MqttException {
    try {
      return account.host().contains("_")
          ? account.at(InetAddress.getByName(account.host())).url()
          : account.url();
    } catch (UnknownHostException e) {
      throw new MqttException(e);
    }
  }

  /** The failures that waiting will not mend. */
  private Optional<String> refusal(Exception failure) {
    int code = failure instanceof MqttException mqtt ? mqtt.getReasonCode() : 0;
    if (code == MqttException.REASON_CODE_NOT_AUTHORIZED
        || code == MqttException.REASON_CODE_FAILED_AUTHENTICATION) {
      return Optional.of(
          "The broker at %s refused the sign-in. Check %s and %s."
              .formatted(account.url(), Credentials.BROKER_USER, Credentials.BROKER_PASSWORD));
    }
    if (failure.getCause() instanceof SSLHandshakeException) {
      return Optional.of(
          "TLS with the broker at %s failed (%s). Use the host name in its certificate, and give"
                  .formatted(account.url(), rootCause(failure).getMessage())
              + " its CA certificate with --broker-ca.");
    }
    return Optional.empty();
  }

  private static Throwable rootCause(Throwable failure) {
    return failure.getCause() == null ? failure : rootCause(failure.getCause());
  }
}
