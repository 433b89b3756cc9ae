package org.placewright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.placewright.board.Point;
import org.placewright.board.Side;
import org.placewright.formats.centroid.BottomAngle;
import org.placewright.formats.centroid.Unit;
import org.placewright.formats.loader.BoardLoader;
import org.placewright.formats.loader.BoardSettings;
import org.placewright.formats.loader.LoadedBoard;
import org.placewright.formats.loader.Panel;
import org.placewright.formats.text.InputFile;
import org.placewright.formats.text.Words;
import org.placewright.machine.Machine;
import org.placewright.support.BadInputException;
import picocli.CommandLine.Option;

/** The options of every command that reads a placement file. */
final class BoardOptions {
  private static final double LONGEST = 100_000;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "mm, mil, inch, cm or um, for a file that states none.")
  private @Nullable String unit;

  @Option(
      names = "--columns",
      paramLabel = "FIELD=COLUMN,...",
      description = "Columns by heading or number, as in ref=Part,x=3,y=4,rotation=5.")
  private @Nullable String columns;

  @Option(
      names = "--bom",
      paramLabel = "FILE",
      description = "A bill of materials (CSV or xlsx) with values, packages and DNP marks.")
  private @Nullable Path bom;

  @Option(
      names = "--packages",
      paramLabel = "FILE",
      description = "Your own package library: sizes, nozzles, angle corrections. Repeatable.")
  private List<Path> packages = new ArrayList<>();

  @Option(
      names = "--side",
      paramLabel = "top|bottom",
      description = "The side to place. Default: the top, unless it has no parts.")
  private @Nullable Side side;

  @Option(
      names = "--origin",
      paramLabel = "X,Y",
      description = "The board's lower left corner in the file, seen from the top, in mm.")
  private @Nullable String origin;

  @Option(
      names = "--board-size",
      paramLabel = "WxH",
      description = "One board's size in mm, to turn it over or around exactly.")
  private @Nullable String boardSize;

  @Option(
      names = "--bottom-x",
      paramLabel = "same|negated",
      description = "How the file writes x on the bottom side. Default: detected.")
  private @Nullable String bottomX;

  @Option(
      names = "--bottom-angle",
      paramLabel = "RULE",
      description =
          "The machine's angle for a bottom angle a: a, 180-a, 360-a or 180+a. Default: the"
              + " format's own.")
  private @Nullable String bottomAngle;

  @Option(
      names = "--place",
      paramLabel = "REFS",
      split = ",",
      description = "Place these after all: references such as 'TP*', or through-hole, dnp, ...")
  private List<String> place = new ArrayList<>();

  @Option(
      names = "--skip",
      paramLabel = "REFS",
      split = ",",
      description = "Leave these references out; * and ? are wildcards.")
  private List<String> skip = new ArrayList<>();

  @Option(
      names = "--order",
      paramLabel = "RULE",
      description = "A rule such as 'U3,C* before SH1' or 'SH* after *'. Repeatable.")
  private List<String> order = new ArrayList<>();

  @Option(names = "--panel", paramLabel = "COLSxROWS", description = "Repeat the board, as in 3x2.")
  private @Nullable String panel;

  @Option(
      names = "--panel-pitch",
      paramLabel = "X,Y",
      description = "From one board's corner to the next, in mm.")
  private @Nullable String panelPitch;

  @Option(
      names = "--panel-rotation",
      paramLabel = "DEGREES",
      split = ",",
      description = "0, 90, 180 or 270: one angle for all boards, or one for each.")
  private List<Integer> panelRotation = new ArrayList<>();

  @Option(
      names = "--panel-skip",
      paramLabel = "N",
      split = ",",
      description = "Boards to leave empty, counted from 1 at the lower left along each row.")
  private List<Integer> panelSkip = new ArrayList<>();

  LoadedBoard load(Path file, Machine machine) {
    return BoardLoader.load(InputFile.read(file), settings(), machine);
  }

  LoadedBoard load(Path file) {
    return BoardLoader.load(InputFile.read(file), settings());
  }

  BoardSettings settings() {
    BoardSettings.Builder builder =
        BoardSettings.builder()
            .side(side)
            .columns(columns)
            .bom(bom == null ? null : InputFile.read(bom))
            .origin(pair("--origin", origin, "100,-85.5"))
            .boardSize(pair("--board-size", boardSize, "80x50"))
            .bottomXNegated(bottomXNegated())
            .panel(panel())
            .place(place)
            .skip(skip)
            .order(order);
    packages.forEach(path -> builder.packages(InputFile.read(path)));
    if (unit != null) {
      builder.unit(required(Unit.named(unit), "--unit", unit, "mm, mil, inch, cm or um"));
    }
    if (bottomAngle != null) {
      Optional<BottomAngle> rule = BottomAngle.named(bottomAngle);
      builder.bottomAngle(
          required(rule, "--bottom-angle", bottomAngle, "a, 180-a, 360-a or 180+a"));
    }
    return builder.build();
  }

  private @Nullable Boolean bottomXNegated() {
    if (bottomX == null) {
      return null;
    }
    return switch (bottomX.toLowerCase(Locale.ROOT)) {
      case "negated" -> true;
      case "same" -> false;
      default -> throw refusal("--bottom-x", bottomX, "same or negated");
    };
  }

  private @Nullable Panel panel() {
    Point grid = pair("--panel", panel, "3x2");
    if (grid == null) {
      if (panelPitch != null || !panelRotation.isEmpty() || !panelSkip.isEmpty()) {
        throw new BadInputException("the panel options need --panel, as in --panel 3x2");
      }
      return null;
    }
    if (grid.x() % 1 != 0 || grid.y() % 1 != 0) {
      throw new BadInputException("--panel takes whole numbers, as in 3x2");
    }
    Optional<Point> pitch = Optional.ofNullable(pair("--panel-pitch", panelPitch, "82,52"));
    return new Panel((int) grid.x(), (int) grid.y(), pitch, panelRotation, Set.copyOf(panelSkip));
  }

  private static @Nullable Point pair(String option, @Nullable String text, String example) {
    if (text == null) {
      return null;
    }
    String[] halves = text.split("[,xX×]", -1);
    String number = "\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)\\s*";
    if (halves.length == 2 && halves[0].matches(number) && halves[1].matches(number)) {
      Point point = new Point(Double.parseDouble(halves[0]), Double.parseDouble(halves[1]));
      if (Math.max(Math.abs(point.x()), Math.abs(point.y())) <= LONGEST) {
        return point;
      }
    }
    throw refusal(option, text, "two numbers up to 100000, as in " + example);
  }

  private static <T> T required(Optional<T> value, String option, String text, String wanted) {
    return value.orElseThrow(() -> refusal(option, text, wanted));
  }

  private static BadInputException refusal(String option, String text, String wanted) {
    return new BadInputException(option + ": cannot use " + Words.quote(text) + "; give " + wanted);
  }
}
