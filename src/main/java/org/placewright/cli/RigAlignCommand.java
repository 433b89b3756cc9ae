package org.placewright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.placewright.board.Board;
import org.placewright.board.Point;
import org.placewright.bridge.console.Teaching;
import org.placewright.bridge.teach.Alignment;
import org.placewright.bridge.teach.Landmarks;
import org.placewright.bridge.teach.Mark;
import org.placewright.bridge.teach.Taught;
import org.placewright.formats.plan.PlanFile;
import org.placewright.motion.Plan;
import org.placewright.support.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code placewright rig align}. */
@Command(
    name = "align",
    description = {
      "Find where a board lies, from two or more marks.",
      "It homes, and leads you from mark to mark. The fit is by least squares, and is refused"
          + " when its scale or residual is implausible. It holds for every later board in the"
          + " same fixture."
    },
    footer = {
      "",
      "Examples:",
      "  placewright rig align plan.json --port /dev/ttyACM0",
      "  placewright rig align plan.json FID1=102.5,180 FID2=144.5,180.4"
    })
final class RigAlignCommand implements Runnable {
  private static final Pattern MEASURED =
      Pattern.compile("(.+)=\\s*(-?\\d+(?:\\.\\d+)?)\\s*,\\s*(-?\\d+(?:\\.\\d+)?)");

  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec spec;

  @SuppressWarnings("NullAway.Init")
  @Parameters(index = "0", paramLabel = "PLAN", description = "The plan file.")
  Path planFile;

  @Parameters(
      index = "1..*",
      paramLabel = "MARK",
      description =
          "A fiducial or a part's site. Default: up to three that lie far apart. As REF=X,Y it"
              + " gives the nozzle's position over it in mm, and nothing moves.")
  List<String> given = new ArrayList<>();

  @Mixin PortOptions port = new PortOptions();

  @Override
  public void run() {
    Plan plan = PlanFile.read(planFile);
    Board board = plan.board();
    board.checkPlaceable();
    Workbench bench = new Workbench(spec, port, plan.machine());
    bench.checkSavable();
    List<Mark> marks = new ArrayList<>();
    if (given.stream().anyMatch(mark -> mark.contains("="))) {
      given.forEach(mark -> marks.add(measured(board, mark)));
    } else {
      List<String> refs = given.isEmpty() ? Landmarks.suggest(board) : given;
      refs.forEach(ref -> Landmarks.find(board, ref));
      Alignment expected = Alignment.at(plan.machine().table().origin());
      bench.byHand(console -> marks.addAll(new Teaching(console).findMarks(board, refs, expected)));
    }
    Alignment fit = Alignment.fit(marks);
    spec.commandLine()
        .getOut()
        .printf(
            Locale.ROOT,
            "%s: origin at %.3f, %.3f, turned %.3f degrees, scale %.4f, residual %.3f mm%n",
            Taught.key(board),
            fit.shift().x(),
            fit.shift().y(),
            fit.degrees(),
            fit.scale(),
            fit.residual());
    bench.save(bench.taught().withMarks(board, marks));
  }

  private static Mark measured(Board board, String text) {
    Matcher mark = MEASURED.matcher(text);
    if (!mark.matches()) {
      throw new BadInputException(
          "'"
              + text
              + "' is not a measured mark. Write each as FID1=102.5,180 with decimal points.");
    }
    Point at = new Point(Double.parseDouble(mark.group(2)), Double.parseDouble(mark.group(3)));
    return new Mark(mark.group(1), Landmarks.find(board, mark.group(1)), at);
  }
}
