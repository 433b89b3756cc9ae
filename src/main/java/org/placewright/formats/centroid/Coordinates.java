package org.placewright.formats.centroid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.placewright.board.Point;
import org.placewright.formats.table.Column;
import org.placewright.formats.table.Columns;
import org.placewright.formats.table.Row;
import org.placewright.formats.text.Words;
import org.placewright.support.BadInputException;

/** The x and y columns of a table in millimetres; settles the unit and the decimal mark. */
final class Coordinates {
  /** Millimetres from the origin. */
  static final double FARTHEST = 100_000;

  private static final List<Column> AXES = List.of(Column.X, Column.Y);

  private final String file;
  private final Layout layout;
  private final List<Row> rows;
  private final List<Quantity> numbers = new ArrayList<>();
  private boolean decimalPoints;
  private boolean decimalCommas;

  Coordinates(String file, Layout layout, List<Row> rows) {
    this.file = file;
    this.layout = layout;
    this.rows = rows;
    for (Row row : rows) {
      for (Column axis : AXES) {
        Quantity number = parse(row, axis);
        numbers.add(number);
        noteMark(number);
      }
      noteMark(Quantity.parse(layout.cell(row, Column.ROTATION)));
    }
  }

  /** One point for each row. */
  List<Point> resolve(Optional<Unit> given, List<String> notes) {
    Optional<Unit> stated = statedUnit();
    if (stated.equals(Optional.of(Unit.INCH)) && isOnlyPossibleInMillimetres()) {
      // Some KiCad builds of 2013 wrote millimetres under the title "Unit = inches".
      if (given.isEmpty()) {
        throw new BadInputException(
            file
                + ": the file says inches, which gives an impossible board, but would fit mm; add --unit mm or --unit inch");
      }
      stated = given;
    }
    if (stated.isPresent() && given.isPresent() && !stated.equals(given)) {
      throw new BadInputException(
          file + ": the file is in " + stated.get() + ", not " + given.get() + "; drop --unit");
    }
    Unit unit = stated.or(() -> given).orElseGet(() -> inferUnit(notes));
    List<Point> points = in(unit, true);
    for (int i = 0; i < points.size(); i++) {
      if (Math.max(Math.abs(points.get(i).x()), Math.abs(points.get(i).y())) > FARTHEST) {
        throw BadInputException.at(
            file, rows.get(i).line(), "the position is over 100 m from the origin; check the unit");
      }
    }
    return points;
  }

  private Unit inferUnit(List<String> notes) {
    if (layout.columns().has(Column.NOZZLE)) {
      return Unit.MM;
    }
    return UnitGuess.choose(file, unit -> in(unit, false), packages(), layout.usualUnit(), notes);
  }

  private boolean isOnlyPossibleInMillimetres() {
    return !UnitGuess.isPossible(Unit.MM, in(Unit.INCH, false), packages())
        && UnitGuess.isPossible(Unit.MM, in(Unit.MM, false), packages());
  }

  private List<String> packages() {
    return rows.stream().map(row -> layout.cell(row, Column.PACKAGE)).toList();
  }

  private Optional<Unit> statedUnit() {
    Optional<Unit> unit =
        Unit.named(Columns.unitOf(layout.headingOf(Column.X)))
            .or(() -> Unit.named(Columns.unitOf(layout.headingOf(Column.Y))))
            .or(() -> Title.unit(layout.title()));
    if (unit.isPresent()) {
      return unit;
    }
    for (int i = 0; i < numbers.size(); i++) {
      // Zero is zero in any unit, and is often written without one.
      if (numbers.get(i).value() != 0 && ownUnit(i).isEmpty()) {
        return Optional.empty();
      }
      unit = unit.isPresent() ? unit : ownUnit(i);
    }
    return unit;
  }

  private Optional<Unit> ownUnit(int index) {
    String suffix = numbers.get(index).suffix();
    String name = suffix.isEmpty() ? layout.cell(rows.get(index / 2), Column.UNIT) : suffix;
    return name.isEmpty() ? Optional.empty() : Unit.named(name);
  }

  private List<Point> in(Unit unit, boolean refuseDoubt) {
    Unit yUnit = Unit.named(Columns.unitOf(layout.headingOf(Column.Y))).orElse(unit);
    List<Point> points = new ArrayList<>(rows.size());
    for (int i = 0; i < numbers.size(); i += 2) {
      points.add(new Point(length(i, unit, refuseDoubt), length(i + 1, yUnit, refuseDoubt)));
    }
    return points;
  }

  private double length(int index, Unit columnUnit, boolean refuseDoubt) {
    Quantity number = numbers.get(index);
    Unit unit = ownUnit(index).orElse(columnUnit);
    boolean comma = number.mark() == ',';
    boolean markIsDecimal = comma ? decimalCommas : decimalPoints;
    boolean otherIsDecimal = comma ? decimalPoints : decimalCommas;
    // Only in the fine units do boards have coordinates in the thousands.
    boolean fine = unit == Unit.MIL || unit == Unit.UM;
    if (number.mayBeThousands() && fine && !markIsDecimal) {
      if (otherIsDecimal) {
        return unit.toMillimetres(Math.rint(number.value() * 1000));
      }
      if (comma && refuseDoubt) {
        Row row = rows.get(index / 2);
        throw BadInputException.at(
            file,
            row.line(),
            Words.quote(layout.cell(row, AXES.get(index % 2)))
                + " may have a decimal comma or a thousands separator; save the file with"
                + " decimal points and no digit grouping");
      }
    }
    return unit.toMillimetres(number.value());
  }

  private void noteMark(@Nullable Quantity number) {
    if (number != null && !number.mayBeThousands()) {
      decimalPoints |= number.mark() == '.';
      decimalCommas |= number.mark() == ',';
    }
  }

  private Quantity parse(Row row, Column axis) {
    String cell = layout.cell(row, axis);
    Quantity number = Quantity.parse(cell);
    if (number == null || (!number.suffix().isEmpty() && number.isAngle())) {
      throw BadInputException.at(
          file,
          row.line(),
          axis
              + " of "
              + Words.quote(layout.cell(row, Column.REF))
              + (cell.isEmpty() ? " is missing" : " is " + Words.quote(cell) + ", not a length")
              + "; correct or delete the row");
    }
    return number;
  }
}
