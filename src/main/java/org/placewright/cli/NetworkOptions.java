package org.placewright.cli;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.placewright.support.BadInputException;
import org.placewright.telemetry.Network;
import org.placewright.telemetry.access.Credentials;
import org.placewright.telemetry.mqtt.BrokerAccount;
import picocli.CommandLine.Option;

/** The options of the commands that use a broker and serve the dashboard. */
final class NetworkOptions {
  @Option(
      names = "--broker",
      paramLabel = "URL",
      description = "The plant's MQTT broker: tcp://HOST:1883, or ssl://HOST:8883 for TLS.")
  @Nullable String broker;

  @Option(
      names = "--broker-ca",
      paramLabel = "FILE",
      description = "The certificate (PEM) that signed the broker's. Default: those Java trusts.")
  private @Nullable Path authority;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description = "Where to listen. Default: 127.0.0.1. Beyond this computer needs a password.")
  private @Nullable String bind;

  @Option(
      names = "--http-port",
      paramLabel = "PORT",
      description = "The dashboard's port; 0 for any. Default: 8080, or a free one.")
  private @Nullable Integer httpPort;

  @Option(
      names = "--credentials",
      paramLabel = "FILE",
      description =
          "Lines of NAME=value for PLACEWRIGHT_OPERATOR_PASSWORD, PLACEWRIGHT_VIEWER_PASSWORD,"
              + " PLACEWRIGHT_BROKER_USER and PLACEWRIGHT_BROKER_PASSWORD. Default: the"
              + " environment's.")
  private @Nullable Path credentialsFile;

  /** On a plant's broker stations share one dashboard, so each serves its own only if asked. */
  Network forStations(@Nullable Integer mqttPort) {
    if (broker != null && mqttPort != null) {
      throw new BadInputException(
          "--mqtt-port is for the embedded broker, which --broker replaces. Give one of them.");
    }
    return network(
        port("--mqtt-port", mqttPort), broker == null || httpPort != null || bind != null);
  }

  Network forDashboard() {
    if (broker == null) {
      throw new BadInputException(
          "no broker is named. Add --broker tcp://HOST:1883, or use 'placewright serve'.");
    }
    return network(OptionalInt.empty(), true);
  }

  private Network network(OptionalInt mqttPort, boolean page) {
    if (broker == null && authority != null) {
      throw new BadInputException("--broker-ca needs --broker ssl://HOST:8883.");
    }
    Credentials credentials =
        credentialsFile == null
            ? Credentials.of(System.getenv())
            : Credentials.read(credentialsFile, System.getenv());
    InetAddress address = address();
    credentials.checkMayListenOn(address);
    Optional<BrokerAccount> plant =
        Optional.ofNullable(broker)
            .map(url -> BrokerAccount.of(url, Optional.ofNullable(authority), credentials));
    return new Network(address, credentials, plant, mqttPort, page, port("--http-port", httpPort));
  }

  private InetAddress address() {
    try {
      return InetAddress.getByName(bind == null ? "127.0.0.1" : bind);
    } catch (UnknownHostException e) {
      throw new BadInputException(
          "--bind " + bind + " is no address. Give one of this computer's, or 0.0.0.0 for all.", e);
    }
  }

  private static OptionalInt port(String option, @Nullable Integer port) {
    if (port != null && (port < 0 || port > 65535)) {
      throw new BadInputException(option + " must be from 0 to 65535.");
    }
    return port == null ? OptionalInt.empty() : OptionalInt.of(port);
  }
}
