package org.placewright.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.placewright.bridge.Controller;
import org.placewright.bridge.RigOptions;
import org.placewright.bridge.console.JogConsole;
import org.placewright.bridge.console.Pendant;
import org.placewright.bridge.console.Terminal;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.bridge.teach.Layout;
import org.placewright.bridge.teach.Taught;
import org.placewright.formats.rig.RigProfiles;
import org.placewright.formats.rig.TaughtFile;
import org.placewright.machine.Machine;
import org.placewright.support.AtomicFile;
import org.placewright.support.EmergencyStop;
import picocli.CommandLine.Model.CommandSpec;

/** One machine, its port and its taught positions, as the {@code rig} commands use them. */
final class Workbench {
  private final CommandSpec spec;
  private final PortOptions port;
  private final Machine machine;
  private final RigSettings settings;
  private final Path file;
  private final Taught taught;

  Workbench(CommandSpec spec, PortOptions port, Machine machine) {
    this.spec = spec;
    this.port = port;
    this.machine = machine;
    settings = RigProfiles.settings(machine);
    file = port.taughtFile(machine);
    taught = TaughtFile.read(file, machine);
  }

  RigSettings settings() {
    return settings;
  }

  Taught taught() {
    return taught;
  }

  /** So that nobody measures for nothing. */
  void checkSavable() {
    AtomicFile.checkWritable(file, List.of());
  }

  void save(Taught measured) {
    TaughtFile.write(file, machine, measured);
    spec.commandLine().getOut().println("Saved in " + file + ".");
  }

  <T> T connected(Function<Controller, T> work) {
    RigOptions options = port.options();
    return PortOptions.explaining(
        () -> {
          try (Controller controller = Controller.on(machine, settings, options)) {
            return work.apply(controller);
          }
        });
  }

  /** Homes, hands over to a person, and parks. */
  void byHand(Consumer<JogConsole> work) {
    Terminal terminal = PortOptions.terminal(spec);
    Layout layout = Layout.of(machine, settings, taught);
    connected(
        controller -> {
          controller.connect().warnings().forEach(terminal::say);
          terminal.say("Homing. Ctrl-C stops the machine.");
          Supplier<Pendant> session =
              () -> {
                Pendant pendant = new Pendant(machine, controller.home());
                pendant.park();
                work.accept(new JogConsole(pendant, terminal, layout, settings));
                pendant.park();
                return pendant;
              };
          return EmergencyStop.around(controller::abort, () -> controller.guarded(session));
        });
  }
}
