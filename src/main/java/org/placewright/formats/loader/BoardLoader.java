package org.placewright.formats.loader;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.placewright.board.Board;
import org.placewright.board.Fiducial;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Side;
import org.placewright.formats.bom.Bom;
import org.placewright.formats.centroid.Centroids;
import org.placewright.formats.centroid.Component;
import org.placewright.formats.text.InputFile;
import org.placewright.machine.Machine;
import org.placewright.support.BadInputException;
import org.placewright.support.FileNames;
import org.placewright.support.Spelling;
import org.placewright.support.Wording;

/** Reads a placement file of any kind. Bad input ends in a {@link BadInputException}. */
public final class BoardLoader {
  private final String file;
  private final BoardSettings settings;
  private final Centroids centroids;
  private final Orientation orientation;
  private final Listing listing;
  private final Map<Side, List<Entry>> placedBySide = new EnumMap<>(Side.class);

  private BoardLoader(InputFile input, BoardSettings settings) {
    this.file = input.name();
    this.settings = settings;
    this.centroids = BoardFormats.read(input, settings.reading());
    List<String> notes = new ArrayList<>(centroids.notes());
    List<Component> rows =
        settings
            .bom()
            .map(bom -> Bom.apply(bom, centroids.components(), notes))
            .orElse(centroids.components());
    this.orientation = new Orientation(centroids.dialect(), rows, settings);
    this.listing =
        new Listing(centroids.dialect(), Lister.entries(file, rows, orientation, settings), notes);
  }

  /** Every row as written, with what would become of it. */
  public static Listing list(InputFile input, BoardSettings settings) {
    Listing listing = new BoardLoader(input, settings).listing;
    List<String> notes = new ArrayList<>(listing.notes());
    notes.addAll(Warnings.about(listing.entries()));
    return new Listing(listing.dialect(), listing.entries(), notes);
  }

  /** One side for no machine in particular; shifted only if it lies behind the origin. */
  public static LoadedBoard load(InputFile input, BoardSettings settings) {
    return new BoardLoader(input, settings).load(point -> true);
  }

  /** One side, shifted also if this machine could not reach it as written. */
  public static LoadedBoard load(InputFile input, BoardSettings settings, Machine machine) {
    return new BoardLoader(input, settings).load(point -> reaches(machine, point));
  }

  private LoadedBoard load(Predicate<Point> reachable) {
    Side side =
        settings.reading().side().orElse(placed(Side.TOP).isEmpty() ? onlySide() : Side.TOP);
    List<Entry> placed = placed(side);
    requireParts(side, placed);
    List<String> notes = new ArrayList<>(listing.notes());
    int elsewhere = placed(Side.BOTTOM).size();
    if (side == Side.BOTTOM) {
      orientation.confirmBottom(file, notes);
    } else if (elsewhere > 0 && settings.reading().side().isEmpty()) {
      notes.add(
          "This is the top side. Use --side bottom for the other "
              + Wording.count(elsewhere, "part")
              + ".");
    }
    notes.addAll(Warnings.about(placed));
    List<Point> onBoard =
        listing.entries().stream()
            .filter(entry -> entry.isPlaced() || (!entry.parked() && marksBoard(entry)))
            .map(entry -> orientation.fromTop(entry.component()))
            .toList();
    boolean prepared = placed.stream().allMatch(entry -> entry.component().isPrepared());
    return new Positioner(
            fromTop(side, placed), Outline.around(onBoard), settings, centroids.boardSize())
        .position(reachable, prepared, summary(side), notes);
  }

  /** Logos and fiducials are often on a panel's rails, and say nothing of the board's own edges. */
  private static boolean marksBoard(Entry entry) {
    Skip skip = entry.skipped().orElseThrow();
    return skip != Skip.LOGO && skip != Skip.FIDUCIAL;
  }

  private Board fromTop(Side side, List<Entry> placed) {
    List<Placement> placements = new ArrayList<>(placed.size());
    for (Entry entry : placed) {
      Component row = entry.component();
      double angle = Orientation.normalise(orientation.onMachine(row) + entry.correction());
      placements.add(new Placement(entry.ref(), entry.part(), orientation.fromTop(row), angle));
    }
    List<Fiducial> fiducials =
        listing.on(side).stream()
            .filter(entry -> entry.skipped().equals(Optional.of(Skip.FIDUCIAL)))
            .filter(entry -> !entry.parked() || settings.boardSize().isPresent())
            .map(entry -> new Fiducial(entry.ref(), orientation.fromTop(entry.component())))
            .toList();
    return new Board(
        FileNames.stem(file),
        side,
        placements,
        List.of(),
        OrderText.pairs(settings.order(), placed, listing.entries()),
        fiducials);
  }

  private void requireParts(Side side, List<Entry> placed) {
    if (placed.isEmpty()) {
      Side other = side == Side.TOP ? Side.BOTTOM : Side.TOP;
      throw new BadInputException(
          file
              + ": nothing to place on the "
              + Spelling.of(side)
              + " side ("
              + listing.summary(side)
              + "); "
              + (placed(other).isEmpty()
                  ? "'placewright board' lists the rows, and --place brings them back"
                  : "use --side " + Spelling.of(other)));
    }
    if (placed.stream().allMatch(e -> !e.packageKnown() && e.part().id().toString().isEmpty())) {
      throw new BadInputException(
          file + ": the file has no values or packages; give its bill of materials with --bom");
    }
  }

  private String summary(Side side) {
    String boards =
        settings
            .panel()
            .map(p -> ", each of " + Wording.count(p.boards() - p.skipped().size(), "board"))
            .orElse("");
    return Spelling.of(side) + " side" + boards + ": " + listing.summary(side);
  }

  private Side onlySide() {
    return placed(Side.BOTTOM).isEmpty() ? Side.TOP : Side.BOTTOM;
  }

  private List<Entry> placed(Side side) {
    return placedBySide.computeIfAbsent(
        side, key -> listing.on(key).stream().filter(Entry::isPlaced).toList());
  }

  private static boolean reaches(Machine machine, Point site) {
    return machine.someSpindleReaches(machine.table().origin().plus(site), machine.table().body());
  }
}
