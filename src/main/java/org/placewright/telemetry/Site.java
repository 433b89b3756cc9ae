package org.placewright.telemetry;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.placewright.support.BadInputException;
import org.placewright.telemetry.broker.EmbeddedBroker;
import org.placewright.telemetry.mqtt.BrokerAccount;
import org.placewright.telemetry.mqtt.Connector;
import org.placewright.telemetry.station.RefillRound;
import org.placewright.telemetry.station.Station;
import org.placewright.telemetry.station.StationSpec;
import org.placewright.telemetry.web.DashboardServer;

/** All that one process serves: stations, their broker unless the plant has one, and the page. */
public final class Site implements AutoCloseable {
  private static final int USUAL_MQTT_PORT = 1883;
  private static final int USUAL_HTTP_PORT = 8080;
  private static final Duration BROKER_PATIENCE = Duration.ofSeconds(10);

  private interface Server<T> {
    T start(InetSocketAddress address) throws IOException;
  }

  private final Network network;
  private final Consumer<String> log;
  private final List<Station> stations = new ArrayList<>();
  private @Nullable EmbeddedBroker embedded;
  private @Nullable DashboardServer dashboard;

  private Site(Network network, Consumer<String> log) {
    this.network = network;
    this.log = log;
  }

  /**
   * Starts everything, or nothing.
   *
   * @param log gets sentences for the user, from any thread
   */
  public static Site open(
      Network network, List<StationSpec> stations, Clock clock, Consumer<String> log)
      throws InterruptedException {
    Site site = new Site(network, log);
    try {
      site.listen();
      List<RefillRound.Member> refills = RefillRound.of(stations);
      for (int index = 0; index < stations.size(); index++) {
        StationSpec spec = stations.get(index);
        Consumer<String> named = sentence -> log.accept(spec.name() + ": " + sentence);
        site.stations.add(Station.open(spec, refills.get(index), site.broker(), clock, named));
      }
      return site;
    } catch (RuntimeException | InterruptedException failure) {
      site.close();
      throw failure;
    }
  }

  /** The broker, with the account that this process has on it. */
  public BrokerAccount broker() {
    return network.plantBroker().orElseGet(() -> Objects.requireNonNull(embedded).account());
  }

  public Optional<String> dashboardUrl() {
    return Optional.ofNullable(dashboard).map(DashboardServer::url);
  }

  /** Every machine halts before anything is waited for. May be called again. */
  @Override
  public synchronized void close() {
    stations.forEach(Station::halt);
    stations.forEach(Station::close);
    stations.clear();
    if (dashboard != null) {
      dashboard.close();
    }
    if (embedded != null) {
      embedded.close();
    }
  }

  private void listen() throws InterruptedException {
    if (network.plantBroker().isPresent()) {
      new Connector(broker()).awaitBroker(BROKER_PATIENCE, log);
    } else {
      Server<EmbeddedBroker> broker = at -> EmbeddedBroker.start(at, network.credentials());
      embedded = start(broker, network.mqttPort(), USUAL_MQTT_PORT, "--mqtt-port");
    }
    if (network.page()) {
      Server<DashboardServer> page =
          at -> DashboardServer.start(at, network.credentials(), broker());
      dashboard = start(page, network.httpPort(), USUAL_HTTP_PORT, "--http-port");
    }
  }

  private <T> T start(Server<T> server, OptionalInt chosen, int usual, String option) {
    int port = chosen.orElse(usual);
    try {
      return server.start(new InetSocketAddress(network.bind(), port));
    } catch (IOException failure) {
      if (chosen.isPresent()) {
        throw new BadInputException(
            "Cannot listen on %s port %s: %s. Check --bind, or choose another %s."
                .formatted(network.bind().getHostAddress(), port, failure.getMessage(), option),
            failure);
      }
      T elsewhere = start(server, OptionalInt.of(0), usual, option);
      log.accept("Port " + usual + " is taken, so a free one is used. " + option + " fixes one.");
      return elsewhere;
    }
  }
}
