package org.placewright.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.placewright.support.AtomicFile;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Checks, before the work starts, that each result can be written and destroys nothing in use. */
final class Outputs {
  private static final Set<String> OUTPUT_OPTIONS =
      Set.of("--out", "--report", "--events", "--save-setup");

  private final List<Path> inUse = new ArrayList<>();

  /** Every file that the command line names, except as an output, counts as an input. */
  Outputs(CommandSpec command) {
    for (ArgSpec argument : command.args()) {
      boolean output =
          argument instanceof OptionSpec option && OUTPUT_OPTIONS.contains(option.longestName());
      if (!output) {
        argument.stringValues().forEach(word -> existingFile(word).ifPresent(inUse::add));
      }
    }
  }

  /** Accepts null, for an output that was not asked for. */
  Outputs check(@Nullable Path file) {
    if (file != null) {
      AtomicFile.checkWritable(file, inUse);
      inUse.add(file);
    }
    return this;
  }

  private static Optional<Path> existingFile(String word) {
    try {
      return Optional.of(Path.of(word)).filter(Files::isRegularFile);
    } catch (InvalidPathException noPath) {
      return Optional.empty();
    }
  }
}
