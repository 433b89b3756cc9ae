package org.placewright.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.placewright.formats.profile.MachineProfiles;
import org.placewright.formats.yaml.Trees;
import org.placewright.machine.Bank;
import org.placewright.machine.Machine;
import org.placewright.support.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "machines",
    description = "List the bundled machines, print one to copy, or check yours.",
    footer = {
      "",
      "Examples:",
      "  placewright machines",
      "  placewright machines desktop-2 > my-machine.yaml",
      "  placewright machines my-machine.yaml"
    })
@SuppressWarnings("NullAway.Init")
final class MachinesCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME_OR_FILE",
      description = "A bundled profile is printed with its comments; a file, as it is understood.")
  @Nullable String machine;

  @Mixin JsonOption json;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    if (machine == null) {
      list(out);
    } else if (json.wanted) {
      JsonOption.print(out, MachineProfiles.tree(MachineProfiles.load(machine)));
    } else {
      out.print(MachineProfiles.text(machine));
    }
  }

  private void list(PrintWriter out) {
    List<Machine> machines =
        MachineProfiles.bundledNames().stream().map(MachineProfiles::bundled).toList();
    if (json.wanted) {
      JsonOption.print(out, Map.of("machines", machines.stream().map(MachinesCommand::summary)));
      return;
    }
    TextTable table = new TextTable("Name", "Head", ">Slots", "Drives", "Description");
    for (Machine each : machines) {
      table.row(
          each.name(),
          Spelling.of(each.head().kind()) + " " + each.head().spindles(),
          slots(each),
          each.rig().isEmpty() ? "" : "G-code",
          each.description());
    }
    table.print(out);
    out.println();
    out.println("To describe your own: placewright machines NAME > my-machine.yaml, then edit it.");
  }

  private static Map<String, Object> summary(Machine machine) {
    Map<String, Object> summary =
        Trees.map("name", machine.name(), "description", machine.description());
    summary.put("head", machine.head().kind());
    summary.put("spindles", machine.head().spindles());
    summary.put("slots", slots(machine));
    summary.put("rig", !machine.rig().isEmpty());
    return summary;
  }

  private static int slots(Machine machine) {
    return machine.banks().stream().mapToInt(Bank::slots).sum();
  }
}
