package org.placewright.cli;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.placewright.bridge.Controller;
import org.placewright.bridge.ProfileComparison;
import org.placewright.bridge.protocol.FirmwareInfo;
import org.placewright.bridge.settings.Gcode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code placewright rig check}. */
@Command(
    name = "check",
    description = {
      "Name the firmware, and compare its limits with the profile.",
      "Nothing moves. Where the two differ, the rig keeps to the tighter limit."
    },
    footer = {"", "Example:", "  placewright rig check --machine lumenpnp-v4 --port virtual"})
final class RigCheckCommand implements Runnable {
  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec spec;

  @Mixin MachineOptions machine = new MachineOptions();
  @Mixin PortOptions port = new PortOptions();

  @Override
  public void run() {
    Workbench bench = new Workbench(spec, port, machine.load());
    ProfileComparison found = bench.connected(Controller::connect);
    FirmwareInfo firmware = found.firmware();
    PrintWriter out = spec.commandLine().getOut();
    out.println(
        firmware.name()
            + " answers. Each limit is the profile's / the firmware's, in mm or degrees and seconds:");
    TextTable table = new TextTable("Axis", "Speed", "Acceleration", "Min", "Max", "Travel");
    bench
        .settings()
        .motors()
        .forEach(
            (letter, axis) ->
                table.row(
                    letter,
                    pair(axis.speed(), firmware.speed().get(letter)),
                    pair(axis.accel(), firmware.accel().get(letter)),
                    pair(axis.min(), firmware.min().get(letter)),
                    pair(axis.max(), firmware.max().get(letter)),
                    pair(axis.max() - axis.min(), firmware.span().get(letter))));
    table.print(out);
    found.warnings().forEach(warning -> spec.commandLine().getErr().println(warning));
  }

  private static String pair(double profile, @Nullable Double firmware) {
    return shown(profile) + " / " + shown(firmware);
  }

  private static String shown(@Nullable Double value) {
    return value == null || value.isInfinite() ? "-" : Gcode.number(value);
  }
}
