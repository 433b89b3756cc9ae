package org.placewright.cli;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.placewright.bridge.RigOptions;
import org.placewright.bridge.console.Terminal;
import org.placewright.bridge.link.Ports;
import org.placewright.execution.rig.RigException;
import org.placewright.formats.rig.TaughtFile;
import org.placewright.machine.Machine;
import org.placewright.support.BadInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that name a rig's port and what has been taught on it. */
final class PortOptions {
  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The serial port (see 'placewright ports'), or 'virtual' for no hardware.")
  @Nullable String port;

  @Option(
      names = "--time-scale",
      paramLabel = "N",
      description = "Run the virtual rig N times as fast as real time. Default: 1.")
  @Nullable Double timeScale;

  @Option(
      names = "--taught",
      paramLabel = "FILE",
      description = "The taught positions. Default: MACHINE.taught.yaml in this folder.")
  @Nullable Path taught;

  boolean isVirtual() {
    return Ports.VIRTUAL.equals(port);
  }

  RigOptions options() {
    if (port == null) {
      throw new BadInputException(
          "no port is named. Add --port with one from 'placewright ports', or --port virtual.");
    }
    if (timeScale != null && !isVirtual()) {
      throw new BadInputException("--time-scale is for --port virtual. A real rig has --speed.");
    }
    RigOptions options = RigOptions.of(port).withTimeScale(timeScale == null ? 1 : timeScale);
    return taught == null ? options : options.withTaught(taught);
  }

  Path taughtFile(Machine machine) {
    return taught == null ? TaughtFile.usual(machine, isVirtual()) : taught;
  }

  /** Runs work on a rig, whose faults become errors with their remedy. */
  static <T> T explaining(Supplier<T> work) {
    try {
      return work.get();
    } catch (RigException fault) {
      String text = fault.withRemedy();
      throw fault.getCause() instanceof NoSuchFileException
          ? new BadInputException(text, fault)
          : new IllegalStateException(text, fault);
    }
  }

  static Terminal terminal(CommandSpec spec) {
    return new Terminal(
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)),
        spec.commandLine().getErr());
  }
}
