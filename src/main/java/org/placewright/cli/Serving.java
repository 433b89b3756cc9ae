package org.placewright.cli;

import java.io.PrintWriter;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.placewright.formats.yaml.Trees;
import org.placewright.telemetry.Network;
import org.placewright.telemetry.Site;
import org.placewright.telemetry.mqtt.Topic;
import org.placewright.telemetry.station.StationSpec;
import picocli.CommandLine;

/** Opens a site, prints its addresses and keeps it open. */
final class Serving {
  private Serving() {}

  /** Ends with the program, or when the thread is interrupted. */
  static void untilEnded(
      Network network, List<StationSpec> stations, boolean json, CommandLine command) {
    PrintWriter err = command.getErr();
    try (Site site = Site.open(network, stations, Clock.systemUTC(), err::println)) {
      Thread onExit = new Thread(site::close, "shutdown");
      Runtime.getRuntime().addShutdownHook(onExit);
      try {
        print(site, stations.stream().map(StationSpec::name).toList(), json, command.getOut());
        advise(network, stations, err);
        new CountDownLatch(1).await();
      } finally {
        Runtime.getRuntime().removeShutdownHook(onExit);
      }
    } catch (InterruptedException ended) {
      Thread.currentThread().interrupt();
    }
  }

  private static void print(Site site, List<String> stations, boolean json, PrintWriter out) {
    if (json) {
      var addresses = Trees.map("broker", site.broker().url(), "stations", stations);
      site.dashboardUrl().ifPresent(url -> addresses.put("dashboard", url));
      JsonOption.print(out, addresses);
    } else {
      site.dashboardUrl().ifPresent(url -> out.println("Dashboard  " + url));
      out.println("Broker     " + site.broker().url());
      stations.forEach(name -> out.println("Station    " + name + ", on " + Topic.STATE.of(name)));
    }
    out.flush();
  }

  private static void advise(Network network, List<StationSpec> stations, PrintWriter err) {
    if (!network.bind().isLoopbackAddress()) {
      err.println(
          "Other computers can connect, and their passwords cross the network unencrypted.");
    }
    if (stations.stream().anyMatch(station -> station.drive().kind().equals("serial"))) {
      err.println("A dashboard button is no substitute for a wired emergency stop.");
    }
    err.println(stations.isEmpty() ? "Ctrl-C ends it." : "Ctrl-C aborts any job and ends it.");
    err.flush();
  }
}
