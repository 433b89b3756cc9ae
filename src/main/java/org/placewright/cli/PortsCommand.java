package org.placewright.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.placewright.bridge.link.Ports;
import org.placewright.formats.yaml.Trees;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code placewright ports}. */
@Command(
    name = "ports",
    description = {"List the serial ports that a rig may be on.", "No port is opened."},
    footer = {
      "",
      "Then try one:",
      "  placewright rig check --machine lumenpnp-v4 --port /dev/ttyACM0"
    })
@SuppressWarnings("NullAway.Init")
final class PortsCommand implements Runnable {
  @Spec CommandSpec spec;

  @Mixin JsonOption json;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    List<Ports.Port> ports = Ports.list();
    if (json.wanted) {
      List<Map<String, Object>> rows =
          ports.stream()
              .map(p -> Trees.map("name", p.name(), "description", p.description()))
              .toList();
      JsonOption.print(out, Trees.map("ports", rows));
      return;
    }
    TextTable table = new TextTable("Port", "Device");
    ports.forEach(port -> table.row(port.name(), port.description()));
    table.print(out);
    if (ports.size() == 1) {
      spec.commandLine()
          .getErr()
          .println("No serial port was found. Is the machine switched on, with a data cable?");
    }
  }
}
