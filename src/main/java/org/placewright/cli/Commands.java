package org.placewright.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The subcommands. Reading a command's options is slow, so only the one that runs is loaded. */
final class Commands {
  /** Each is a class of this package: {@code import-machine} is {@code ImportMachineCommand}. */
  static final List<String> NAMES =
      List.of(
          "plan",
          "board",
          "machines",
          "simulate",
          "compare",
          "export",
          "import-machine",
          "ports",
          "rig",
          "run",
          "serve",
          "dashboard",
          "line",
          "family",
          "rework",
          "refills",
          "route",
          "completion");

  private static final int OPTIONS_IN_SYNOPSIS = 10;

  private Commands() {}

  /** Adds the command that these arguments name; without one, a summary of each for the help. */
  static void addTo(CommandLine root, String... args) {
    String first = Arrays.stream(args).filter(word -> !word.startsWith("-")).findFirst().orElse("");
    if (NAMES.contains(first)) {
      add(root, first);
      root.getSubcommands().values().forEach(Commands::shortenSynopsis);
    } else {
      NAMES.forEach(name -> type(name).ifPresent(type -> root.addSubcommand(name, summary(type))));
    }
  }

  static void add(CommandLine root, String name) {
    type(name).ifPresent(type -> root.addSubcommand(name, new CommandLine(type)));
  }

  private static void shortenSynopsis(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    spec.usageMessage().abbreviateSynopsis(spec.options().size() > OPTIONS_IN_SYNOPSIS);
  }

  private static CommandSpec summary(Class<?> type) {
    Command command = type.getAnnotation(Command.class);
    CommandSpec spec = CommandSpec.create();
    spec.usageMessage().header(command.header()).description(command.description());
    return spec;
  }

  private static Optional<Class<?>> type(String name) {
    StringBuilder className = new StringBuilder(Commands.class.getPackageName()).append('.');
    for (String word : name.split("-", -1)) {
      className.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
    }
    try {
      return Optional.of(
          Class.forName(className + "Command", false, Commands.class.getClassLoader()));
    } catch (ClassNotFoundException absent) {
      return Optional.empty();
    }
  }
}
