package org.placewright.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.placewright.support.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code placewright} command. */
@Command(
    name = "placewright",
    description = "Plans, simulates and drives PCB pick-and-place machines.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT)
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "Plan",
          "Board",
          "Machines",
          "Simulate",
          "Compare",
          "Export",
          "ImportMachine",
          "Ports",
          "Rig",
          "Run",
          "Serve",
          "Dashboard",
          "Line",
          "Family",
          "Rework",
          "Refills",
          "Route");

  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Show details and stack traces.")
  private boolean verbose;

  private Main() {}

  public static void main(String[] args) {
    System.exit(
        run(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            args));
  }

  /** Returns the exit status: 0, 2 for bad input, 1 for any other failure. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    Main main = new Main();
    CommandLine line = new CommandLine(main);
    for (String command : COMMANDS) {
      try {
        line.addSubcommand(Class.forName("org.placewright.cli." + command + "Command"));
      } catch (ClassNotFoundException absent) {
        err.flush();
      }
    }
    line.setOut(out).setErr(err).setCaseInsensitiveEnumValuesAllowed(true);
    line.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          err.println("error: " + failure.getMessage());
          if (main.verbose) {
            failure.printStackTrace(err);
          }
          return failure instanceof BadInputException ? 2 : 1;
        });
    int status = line.execute(args);
    out.flush();
    err.flush();
    return status;
  }
}
