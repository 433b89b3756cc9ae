package org.placewright.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.placewright.formats.openpnp.JobExport;
import org.placewright.formats.plan.PlanFile;
import org.placewright.formats.plan.PlanTables;
import org.placewright.formats.rig.GcodeExport;
import org.placewright.motion.Plan;
import org.placewright.support.AtomicFile;
import org.placewright.support.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "export",
    description = "Write a plan as an OpenPnP job, G-code or CSV.",
    footer = {
      "",
      "Examples:",
      "  placewright export plan.json --to openpnp --out job-folder",
      "  placewright export plan.json --to loading --out feeders.csv",
      "  placewright export plan.json --to gcode > board.gcode"
    })
@SuppressWarnings("NullAway.Init")
final class ExportCommand implements Runnable {
  enum Target {
    OPENPNP,
    SEQUENCE,
    LOADING,
    GCODE
  }

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "PLAN", description = "A plan file.")
  Path planFile;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "KIND",
      converter = Targets.class,
      completionCandidates = Targets.class,
      description = {
        "openpnp: a board and job whose ranks keep the order.",
        "sequence: the placements in order, as CSV.",
        "loading: the feeder loading list, as CSV.",
        "gcode: the whole cycle, for a rig profile."
      })
  Target target;

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description = "The file to write, in place of standard output. For openpnp, a folder.")
  @Nullable Path out;

  @Option(
      names = "--parts",
      paramLabel = "parts.xml",
      description = "For openpnp: use your own ids for the parts that this file lists.")
  @Nullable Path parts;

  @Option(
      names = "--taught",
      paramLabel = "FILE",
      description = "For gcode: the taught positions. Default: MACHINE.taught.yaml in this folder.")
  @Nullable Path taught;

  @Override
  public void run() {
    if (taught != null && target != Target.GCODE) {
      throw new BadInputException("--taught goes with --to gcode only. Leave it out.");
    }
    if (parts != null && target != Target.OPENPNP) {
      throw new BadInputException("--parts goes with --to openpnp only. Leave it out.");
    }
    Plan plan = PlanFile.read(planFile);
    if (target == Target.GCODE || target == Target.OPENPNP) {
      plan.board().checkPlaceable();
    }
    switch (target) {
      case OPENPNP -> writeJob(plan);
      case SEQUENCE -> write(PlanTables.sequence(plan));
      case LOADING -> write(PlanTables.loading(plan));
      case GCODE -> write(GcodeExport.text(plan, Optional.ofNullable(taught)));
    }
  }

  private void write(String text) {
    if (out == null) {
      spec.commandLine().getOut().print(text);
    } else {
      new Outputs(spec).check(out);
      AtomicFile.write(out, text);
      spec.commandLine().getErr().println("Wrote " + out);
    }
  }

  private void writeJob(Plan plan) {
    Path folder = out;
    if (folder == null) {
      throw new BadInputException("an OpenPnP job is several files. Name a folder with --out.");
    }
    Map<String, String> files = JobExport.files(plan, Optional.ofNullable(parts));
    Outputs outputs = new Outputs(spec);
    files.keySet().forEach(name -> outputs.check(folder.resolve(name)));
    files.forEach((name, text) -> JobExport.checkReplaceable(folder.resolve(name)));
    files.forEach((name, text) -> AtomicFile.write(folder.resolve(name), text));
    PrintWriter err = spec.commandLine().getErr();
    files.keySet().forEach(name -> err.println("Wrote " + folder.resolve(name)));
    err.println(
        "In OpenPnP, set the board's location and height, and add the parts that it lacks. The"
            + " side that was planned is the job's Top.");
  }

  static final class Targets extends Choices<Target> {
    Targets() {
      super(Target.class);
    }
  }
}
