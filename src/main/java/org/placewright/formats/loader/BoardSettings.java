package org.placewright.formats.loader;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.placewright.board.Point;
import org.placewright.board.Side;
import org.placewright.formats.centroid.BottomAngle;
import org.placewright.formats.centroid.ReadOptions;
import org.placewright.formats.centroid.Unit;
import org.placewright.formats.table.Column;
import org.placewright.formats.table.Columns;
import org.placewright.formats.text.InputFile;
import org.placewright.support.BadInputException;

/**
 * The user's choices in reading a board. Each has the meaning of the option of the same name.
 *
 * @param origin the board's lower left corner in the file's coordinates, seen from the top, in mm
 * @param packages the user's libraries, the first with most authority
 * @param sameOutlineAs the outline of another revision, which replaces any guess
 */
public record BoardSettings(
    ReadOptions reading,
    Optional<InputFile> bom,
    List<InputFile> packages,
    Optional<Point> origin,
    Optional<Point> boardSize,
    Optional<Boolean> bottomXNegated,
    Optional<BottomAngle> bottomAngle,
    Optional<Panel> panel,
    List<String> place,
    List<String> skip,
    List<String> order,
    Optional<Outline> sameOutlineAs) {
  public static final BoardSettings DEFAULTS = builder().build();

  public static Builder builder() {
    return new Builder();
  }

  /** These settings with another bill of materials, or none. */
  public BoardSettings withBom(Optional<InputFile> other) {
    return new BoardSettings(
        reading,
        other,
        packages,
        origin,
        boardSize,
        bottomXNegated,
        bottomAngle,
        panel,
        place,
        skip,
        order,
        sameOutlineAs);
  }

  /** These settings for another revision of a loaded board, so that both lie in the same place. */
  public BoardSettings alignedWith(LoadedBoard other) {
    return new BoardSettings(
        new ReadOptions(reading.unit(), Optional.of(other.board().side()), reading.columns()),
        bom,
        packages,
        origin,
        boardSize,
        bottomXNegated,
        bottomAngle,
        panel,
        place,
        skip,
        order,
        Optional.of(other.outline()));
  }

  /** Null leaves a choice open. */
  public static final class Builder {
    private @Nullable Unit unit;
    private @Nullable Side side;
    private Map<Column, String> columns = Map.of();
    private @Nullable InputFile bom;
    private @Nullable Point origin;
    private @Nullable Point boardSize;
    private @Nullable Boolean bottomXNegated;
    private @Nullable BottomAngle bottomAngle;
    private @Nullable Panel panel;
    private final List<InputFile> packages = new ArrayList<>();
    private final List<String> place = new ArrayList<>();
    private final List<String> skip = new ArrayList<>();
    private final List<String> order = new ArrayList<>();

    private Builder() {}

    public Builder unit(@Nullable Unit value) {
      unit = value;
      return this;
    }

    public Builder side(@Nullable Side value) {
      side = value;
      return this;
    }

    /** As in {@code ref=Part,x=3,y=4}. */
    public Builder columns(@Nullable String value) {
      columns = value == null ? Map.of() : Columns.parseChoices(value);
      return this;
    }

    public Builder bom(@Nullable InputFile value) {
      bom = value;
      return this;
    }

    /** Adds a library, below those added before. */
    public Builder packages(InputFile value) {
      packages.add(value);
      return this;
    }

    public Builder origin(@Nullable Point value) {
      origin = value;
      return this;
    }

    public Builder boardSize(@Nullable Point value) {
      if (value != null && !(value.x() > 0 && value.y() > 0)) {
        throw new BadInputException("--board-size needs a width and a height above 0");
      }
      boardSize = value;
      return this;
    }

    public Builder bottomXNegated(@Nullable Boolean value) {
      bottomXNegated = value;
      return this;
    }

    public Builder bottomAngle(@Nullable BottomAngle value) {
      bottomAngle = value;
      return this;
    }

    public Builder panel(@Nullable Panel value) {
      panel = value;
      return this;
    }

    /** Adds references, with wildcards, or kinds of row to place after all. */
    public Builder place(List<String> patterns) {
      place.addAll(patterns);
      return this;
    }

    /** Adds references, with wildcards, to leave out. */
    public Builder skip(List<String> patterns) {
      skip.addAll(patterns);
      return this;
    }

    /** Adds rules such as {@code U3,C* before SH1}. */
    public Builder order(List<String> rules) {
      order.addAll(rules);
      return this;
    }

    public BoardSettings build() {
      return new BoardSettings(
          new ReadOptions(Optional.ofNullable(unit), Optional.ofNullable(side), columns),
          Optional.ofNullable(bom),
          List.copyOf(packages),
          Optional.ofNullable(origin),
          Optional.ofNullable(boardSize),
          Optional.ofNullable(bottomXNegated),
          Optional.ofNullable(bottomAngle),
          Optional.ofNullable(panel),
          List.copyOf(place),
          List.copyOf(skip),
          List.copyOf(order),
          Optional.empty());
    }
  }
}
