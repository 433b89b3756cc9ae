package org.placewright.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "dashboard",
    customSynopsis = "placewright dashboard --broker URL [OPTIONS]",
    description = "Serve the dashboard for the stations on a broker.",
    footer = {
      "",
      "Examples:",
      "  placewright dashboard --broker tcp://localhost:1883",
      "  placewright dashboard --broker ssl://mqtt.example:8883 --broker-ca ca.pem \\",
      "      --bind 0.0.0.0 --credentials dashboard.env"
    })
@SuppressWarnings("NullAway.Init")
final class DashboardCommand implements Runnable {
  @Spec CommandSpec spec;
  @Mixin NetworkOptions network;

  @Mixin JsonOption json;

  @Override
  public void run() {
    Serving.untilEnded(network.forDashboard(), List.of(), json.wanted, spec.commandLine());
  }
}
