package org.placewright.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.placewright.formats.profile.MachineProfiles;
import org.placewright.formats.profile.SetupFile;
import org.placewright.machine.Machine;
import org.placewright.support.BadInputException;
import picocli.CommandLine.Option;

/** The options that name one machine and what is already loaded on it. */
final class MachineOptions {
  @Option(
      names = "--machine",
      paramLabel = "NAME_OR_FILE",
      description = "A bundled machine (see 'placewright machines') or a profile file.")
  @Nullable String machine;

  @Option(
      names = "--setup",
      paramLabel = "FILE",
      description = "Feeders and trays that are loaded and must stay where they are.")
  @Nullable Path setup;

  /** False suits a command that also takes a plan file, which holds its own machine. */
  boolean isGiven() {
    return machine != null || setup != null;
  }

  Machine load() {
    if (machine == null) {
      throw new BadInputException(
          "no machine is named. Add --machine with a profile file or one of: "
              + String.join(", ", MachineProfiles.bundledNames())
              + ".");
    }
    Machine profile = MachineProfiles.load(machine);
    return setup == null ? profile : SetupFile.apply(setup, profile);
  }
}
