package org.placewright.formats.openpnp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.placewright.formats.yaml.Trees;

/** The G-code templates of an OpenPnP driver, as plain lines. */
record DriverCommands(Element driver, Element head) {
  /** The profile's {@code commands}. A pump that is not a nozzle's own runs for the whole job. */
  Map<String, Object> aroundJob() {
    List<String> connect = new ArrayList<>(lines("CONNECT_COMMAND", ""));
    connect.addAll(lines("ENABLE_COMMAND", ""));
    Map<String, Object> commands = Trees.map("connect", connect, "home", lines("HOME_COMMAND", ""));
    String pump = text(head, "pump-actuator-name");
    if (!pump.isEmpty() && !ownsVacuum(pump)) {
      commands.put("finish", switched(pump, false));
    }
    return commands;
  }

  List<String> vacuum(Element nozzle, boolean on) {
    List<String> valve = switched(text(nozzle, "vacuum-actuator-name"), on);
    String pump = text(head, "pump-actuator-name");
    if (!on || valve.isEmpty() || ownsVacuum(pump)) {
      return valve;
    }
    List<String> lines = new ArrayList<>(switched(pump, true));
    lines.addAll(valve);
    return lines;
  }

  private boolean ownsVacuum(String actuator) {
    return head.all("nozzles", "nozzle", "vacuum-actuator-name").stream()
        .anyMatch(name -> name.text().equals(actuator));
  }

  /** In a template, {@code {True:…}} counts when switching on and {@code {False:…}} when off. */
  private List<String> switched(String actuatorName, boolean on) {
    String kept = on ? "True" : "False";
    return head.all("actuators", "actuator").stream()
        .filter(actuator -> actuator.label().equals(actuatorName))
        .limit(1)
        .flatMap(actuator -> lines("ACTUATE_BOOLEAN_COMMAND", actuator.attribute("id")).stream())
        .map(line -> line.replaceAll("\\{" + kept + ":([^{}]*+)}", "$1"))
        .map(line -> line.replaceAll("\\{(?:True|False):[^{}]*+}", "").strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private List<String> lines(String type, String owner) {
    return driver.all("command").stream()
        .filter(command -> command.attribute("type").equals(type))
        .filter(command -> command.attribute("head-mountable-id").equals(owner))
        .flatMap(command -> command.all("text").stream())
        .flatMap(text -> text.text().lines())
        .map(line -> line.replaceFirst(";.*", "").strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static String text(Element parent, String child) {
    return parent.find(child).map(Element::text).orElse("");
  }
}
