package org.placewright.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.placewright.support.BadInputException;
import org.placewright.support.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code placewright} command. */
@Command(
    name = "placewright",
    description = "Plans, simulates and drives PCB pick-and-place machines.",
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    footer = {
      "",
      "Try:",
      "  placewright plan simulation/sensor-node.csv --machine desktop-2",
      "  placewright COMMAND --help",
      "",
      "Lengths are in millimetres, times in seconds and angles in degrees.",
      "Exit status: 0 for success, 2 for bad input, 1 for any other failure."
    })
public final class Main {
  private static final int FAILURE = 1;
  private static final int BAD_INPUT = 2;
  private static final String VERBOSE = "--verbose";
  private static final String LOG_LEVEL = "placewright.log";

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 1001,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Option(
      names = VERBOSE,
      scope = ScopeType.INHERIT,
      order = 1000,
      description = "Show logs and stack traces.")
  boolean verbose;

  private Main() {}

  public static void main(String[] args) {
    if (Arrays.asList(args).contains(VERBOSE) && System.getProperty(LOG_LEVEL) == null) {
      System.setProperty(LOG_LEVEL, "INFO");
    }
    // Not at the root of the jar, where it would take over the logging of a program that uses the
    // API.
    System.getProperties()
        .putIfAbsent("logback.configurationFile", "org/placewright/cli/logback.xml");
    // Picocli would otherwise load these at every start, and no option uses them.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    StandardOutput out = new StandardOutput();
    int status =
        run(
            new PrintWriter(out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            args);
    if (status == 0 && out.loss().isPresent()) {
      System.err.println("error: the result could not be written: " + out.loss().get());
      status = FAILURE;
    }
    System.exit(status);
  }

  /** Returns the exit status: 0, 2 for bad input, 1 for any other failure. */
  static int run(PrintWriter rawOut, PrintWriter rawErr, String... args) {
    PrintWriter out = new PrintWriter(new PlainTextWriter(rawOut), true);
    PrintWriter err = new PrintWriter(new PlainTextWriter(rawErr), true);
    boolean trace = Arrays.asList(args).contains(VERBOSE);
    try {
      CommandLine line = new CommandLine(new Main());
      line.getCommandSpec().version("placewright " + releaseNumber());
      Commands.addTo(line, args);
      line.setOut(out)
          .setErr(err)
          .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setExpandAtFiles(false)
          .setParameterExceptionHandler((misuse, words) -> explain(misuse, err))
          .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err, trace));
      if (args.length == 0) {
        line.usage(err);
        return BAD_INPUT;
      }
      return line.execute(args);
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError failure) {
      return explain(failure, err, trace);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static String releaseNumber() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(unpackaged build)");
  }

  private static int explain(ParameterException misuse, PrintWriter err) {
    CommandSpec command = misuse.getCommandLine().getCommandSpec();
    String message = String.valueOf(misuse.getMessage()).replaceFirst("^Error: ", "");
    if (misuse instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
      if (unmatched.isUnknownOption()) {
        List<String> known = command.options().stream().map(o -> o.longestName()).toList();
        message = "there is no option '" + word + "'. " + Spelling.advice(word, known);
      } else if (command.parent() == null) {
        message = "there is no command '" + word + "'. " + Spelling.advice(word, Commands.NAMES);
      }
    }
    err.println("error: " + message);
    err.println("See '" + command.qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int explain(Throwable failure, PrintWriter err, boolean trace) {
    err.println("error: " + describe(failure));
    if (trace) {
      failure.printStackTrace(err);
    }
    return failure instanceof BadInputException ? BAD_INPUT : FAILURE;
  }

  private static String describe(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return "out of memory. Give Java more, for example with JAVA_OPTS=-Xmx4g.";
      }
    }
    boolean worded =
        failure instanceof UncheckedIOException
            || failure instanceof IllegalStateException
            || failure.getClass().getName().startsWith("org.placewright.");
    return worded && failure.getMessage() != null
        ? failure.getMessage()
        : "an internal fault (" + failure + "). Run again with --verbose and report what it shows.";
  }
}
