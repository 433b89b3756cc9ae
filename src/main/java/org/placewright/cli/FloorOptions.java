package org.placewright.cli;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.placewright.formats.line.LineFile;
import org.placewright.formats.plan.PlanFile;
import org.placewright.formats.profile.MachineProfiles;
import org.placewright.line.LineLayout;
import org.placewright.motion.Plan;
import org.placewright.simulation.Line;
import org.placewright.simulation.LineRun;
import org.placewright.support.BadInputException;
import org.placewright.support.Wording;
import picocli.CommandLine.Option;

/** The options that describe a line's conveyors and operators. */
final class FloorOptions {
  @Option(
      names = "--line",
      paramLabel = "NAME_OR_FILE",
      description = "A line file with machines, buffers and operators, or the bundled mixed-line.")
  @Nullable String line;

  @Option(
      names = "--buffer",
      paramLabel = "BOARDS",
      description = "Boards that fit between each two machines. Default: the line file's, or 1.")
  @Nullable Integer buffer;

  @Option(
      names = "--operators",
      paramLabel = "N",
      description = "Operators in a simulated batch. Default: the line file's, or 1.")
  @Nullable Integer operators;

  boolean isGiven() {
    return line != null || buffer != null || operators != null;
  }

  /** The line that --line or these names of machines describe. */
  LineLayout layout(List<String> machines) {
    if ((line == null) == machines.isEmpty()) {
      throw new BadInputException(
          (line == null ? "no machine is named." : "the machines are named twice.")
              + " Give either --machine once for each machine, or --line with a line file.");
    }
    return adjusted(
        line == null
            ? LineLayout.of(machines.stream().map(MachineProfiles::load).toList())
            : LineFile.load(line));
  }

  /** Finished plans hold their own machines; a line file adds conveyors and operators. */
  Line line(List<Path> files, ResultOptions result) {
    result.check(files);
    List<Plan> plans = files.stream().map(PlanFile::read).toList();
    if (plans.stream().map(plan -> plan.board().name()).distinct().count() > 1) {
      result.remark(
          "These plans name different boards. They are taken as the machines of one line.");
    }
    LineLayout layout =
        line == null
            ? LineLayout.of(plans.stream().map(Plan::machine).toList())
            : LineFile.load(line);
    if (layout.machines().size() != plans.size()) {
      throw new BadInputException(
          line
              + " has "
              + Wording.count(layout.machines().size(), "machine")
              + ", but there "
              + (plans.size() == 1 ? "is " : "are ")
              + Wording.count(plans.size(), "plan")
              + ". Give the line file that the plans were made for.");
    }
    return LineRun.line(adjusted(layout), plans);
  }

  private LineLayout adjusted(LineLayout layout) {
    if (buffer != null && (buffer < 0 || buffer > LineFile.MOST_BUFFERED)) {
      throw new BadInputException("--buffer must be from 0 to " + LineFile.MOST_BUFFERED + ".");
    }
    if (operators != null && (operators < 1 || operators > LineFile.MOST_OPERATORS)) {
      throw new BadInputException("--operators must be from 1 to " + LineFile.MOST_OPERATORS + ".");
    }
    return new LineLayout(
        layout.name(),
        layout.machines(),
        buffer == null ? layout.buffers() : Collections.nCopies(layout.buffers().size(), buffer),
        layout.positions(),
        operators == null ? layout.operators() : operators,
        layout.walkingSpeed());
  }
}
