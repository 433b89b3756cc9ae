package org.placewright.telemetry;

import java.net.InetAddress;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.placewright.bridge.RigOptions;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;
import org.placewright.planning.PlanOptions;
import org.placewright.simulation.PartTraits;
import org.placewright.simulation.Scenario;
import org.placewright.support.Budget;
import org.placewright.telemetry.access.Credentials;
import org.placewright.telemetry.mqtt.BrokerAccount;
import org.placewright.telemetry.station.Drive;
import org.placewright.telemetry.station.JobLoader;
import org.placewright.telemetry.station.LoadedJob;
import org.placewright.telemetry.station.RigDrive;
import org.placewright.telemetry.station.SimulatedDrive;
import org.placewright.telemetry.station.Station;
import org.placewright.telemetry.station.StationSpec;
import org.placewright.telemetry.station.Stations;

/** A broker, the dashboard and stations in the test's own JVM, on free loopback ports. */
public final class TestStation implements AutoCloseable {
  private final Site site;
  private final List<Station> stations = new CopyOnWriteArrayList<>();

  private TestStation(Site site) {
    this.site = site;
  }

  /** With the embedded broker and no passwords. */
  public static TestStation start(StationSpec... specs) throws InterruptedException {
    return start(Optional.empty(), Credentials.of(Map.of()), specs);
  }

  public static TestStation start(
      Optional<BrokerAccount> plantBroker, Credentials credentials, StationSpec... specs)
      throws InterruptedException {
    OptionalInt free = OptionalInt.of(0);
    Network network =
        new Network(InetAddress.getLoopbackAddress(), credentials, plantBroker, free, true, free);
    TestStation started =
        new TestStation(Site.open(network, List.of(), Clock.systemUTC(), line -> {}));
    List.of(specs).forEach(started::add);
    return started;
  }

  /** A station with no job yet, which plans briefly and the same way on every run. */
  public static StationSpec spec(String name, Machine machine, Drive drive) {
    JobLoader.Planning brief =
        (placements, cancelled) ->
            PlanOptions.search(Budget.ofIterations(2_000, cancelled), 1).withThreads(1);
    return new StationSpec(
        name, Optional.empty(), drive, new JobLoader(machine, List.of(), brief), Optional.empty());
  }

  public static StationSpec spec(String name, Plan plan, Drive drive) {
    JobLoader loader = spec(name, plan.machine(), drive).loader();
    return new StationSpec(
        name, Optional.empty(), drive, loader, Optional.of(new LoadedJob(plan, List.of())));
  }

  /** No faults, but reels of the part with this value start with {@code stock} parts. */
  public static Scenario shortOf(String value, int stock) {
    return Scenario.FAULTLESS.withParts(
        part -> new PartTraits(0, 0, 0, 5000, part.value().equals(value) ? stock : 5000));
  }

  public static Drive simulated(Scenario scenario, double timeScale) {
    return new SimulatedDrive(scenario, 1, 1, timeScale);
  }

  /** For a machine with a rig section, such as lumenpnp-v4. */
  public static Drive virtual(Scenario reels, double timeScale) {
    return new RigDrive(RigOptions.of("virtual").withTimeScale(timeScale), reels, 1);
  }

  public Station add(StationSpec spec) {
    Station station = Stations.open(spec, site.broker());
    stations.add(station);
    return station;
  }

  /** The dashboard's address. */
  public String url() {
    return site.dashboardUrl().orElseThrow();
  }

  public BrokerAccount broker() {
    return site.broker();
  }

  /** A client of the embedded broker with every right. */
  public Watcher watch() throws MqttException {
    return Watcher.as(site.broker());
  }

  /** Every station vanishes without a goodbye; the broker and the dashboard stay. */
  public void kill() {
    stations.forEach(Stations::kill);
  }

  @Override
  public void close() {
    stations.forEach(Station::close);
    site.close();
  }
}
