package org.placewright.cli;

import java.util.Arrays;
import java.util.List;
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
      root.getSubcommands().values().forEach(Commands::layOutHelp);
    } else {
      NAMES.forEach(name -> root.addSubcommand(name, summary(type(name))));
    }
  }

  static void add(CommandLine root, String name) {
    root.addSubcommand(name, new CommandLine(type(name)));
  }

  private static void layOutHelp(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    spec.usageMessage()
        .abbreviateSynopsis(spec.options().size() > OPTIONS_IN_SYNOPSIS)
        .sortOptions(false);
    command.getSubcommands().values().forEach(Commands::layOutHelp);
  }

  private static CommandSpec summary(Class<?> type) {
    Command command = type.getAnnotation(Command.class);
    CommandSpec spec = CommandSpec.create();
    spec.usageMessage().header(command.header()).description(command.description());
    return spec;
  }

  private static Class<?> type(String name) {
    StringBuilder className = new StringBuilder(Commands.class.getPackageName()).append('.');
    for (String word : name.split("-", -1)) {
      className.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
    }
    try {
      return Class.forName(className + "Command", false, Commands.class.getClassLoader());
    } catch (ClassNotFoundException absent) {
      throw new IllegalStateException(
          "this build lacks the command " + name + ". Build it again.", absent);
    }
  }
}
