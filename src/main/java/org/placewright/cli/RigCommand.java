package org.placewright.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.placewright.bridge.console.JogConsole;
import org.placewright.bridge.console.Teaching;
import org.placewright.machine.Machine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code placewright rig}: everything between unboxing and the first board. */
@Command(
    name = "rig",
    description = "Check, home, jog and teach a rig, and align a board.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      RigCheckCommand.class,
      RigCommand.Home.class,
      RigCommand.Jog.class,
      RigCommand.Teach.class,
      RigAlignCommand.class
    },
    footer = {
      "",
      "In this order, as in docs/rig.md; --port virtual needs no hardware:",
      "  placewright rig check --machine lumenpnp-v4 --port /dev/ttyACM0",
      "  placewright rig teach --machine lumenpnp-v4 --port /dev/ttyACM0",
      "  placewright rig align plan.json --port /dev/ttyACM0"
    })
final class RigCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec spec;

  @Override
  public Integer call() {
    spec.commandLine().usage(spec.commandLine().getErr());
    return spec.exitCodeOnInvalidInput();
  }

  /** A command that homes a machine and then lets a person work on it. */
  abstract static class ByHand implements Runnable {
    @SuppressWarnings("NullAway.Init")
    @Spec
    CommandSpec spec;

    @Mixin MachineOptions machine = new MachineOptions();
    @Mixin PortOptions port = new PortOptions();
  }

  @Command(
      name = "home",
      description = "Home the axes and park the head.",
      footer = {"", "Example:", "  placewright rig home --machine lumenpnp-v4 --port virtual"})
  static final class Home extends ByHand {
    @Override
    public void run() {
      new Workbench(spec, port, machine.load()).byHand(console -> {});
      spec.commandLine().getOut().println("Homed and parked.");
    }
  }

  @Command(
      name = "jog",
      description = {
        "Home, then move the machine by typed steps.",
        "Steps look like x+10 or z-0.5, in mm. Type help for the rest, and quit to leave."
      },
      footer = {"", "Example:", "  placewright rig jog --machine lumenpnp-v4 --port virtual"})
  static final class Jog extends ByHand {
    @Override
    public void run() {
      new Workbench(spec, port, machine.load()).byHand(JogConsole::run);
    }
  }

  @Command(
      name = "teach",
      description = {
        "Home, then teach where slots and surfaces are.",
        "Slots between two taught ones are worked out. Plans need not be made again."
      },
      footer = {
        "",
        "Example:",
        "  placewright rig teach front:7 board --machine lumenpnp-v4 --port virtual"
      })
  static final class Teach extends ByHand {
    @Parameters(
        paramLabel = "WHAT",
        description =
            "A slot as BANK:N, or the height of board, feeder or tray. Default: both ends of each"
                + " bank, and the heights.")
    List<String> targets = new ArrayList<>();

    @Override
    public void run() {
      Machine loaded = machine.load();
      Workbench bench = new Workbench(spec, port, loaded);
      targets.forEach(target -> Teaching.checkTarget(loaded, target));
      List<String> chosen =
          targets.isEmpty() ? Teaching.usualTargets(loaded, bench.settings()) : targets;
      bench.checkSavable();
      bench.byHand(console -> new Teaching(console).teach(chosen, bench.taught(), bench::save));
    }
  }
}
