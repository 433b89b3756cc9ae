package org.placewright;

import java.util.List;
import org.placewright.board.Placement;
import org.placewright.formats.loader.BoardLoader;
import org.placewright.formats.loader.BoardSettings;
import org.placewright.formats.loader.LoadedBoard;
import org.placewright.formats.text.InputFile;

/** One side of a board or panel, from {@link Placewright#readBoard}. */
public final class Board {
  private final InputFile file;
  private final BoardSettings settings;
  private final LoadedBoard loaded;

  Board(InputFile file, BoardSettings settings) {
    this.file = file;
    this.settings = settings;
    loaded = BoardLoader.load(file, settings);
  }

  /** The file's name, without folder and extension. */
  public String name() {
    return loaded.board().name();
  }

  /** The references of the parts to place, in the file's order. */
  public List<String> refs() {
    return loaded.board().placements().stream().map(Placement::ref).toList();
  }

  /** What was left out or assumed, in sentences for the user. */
  public List<String> notes() {
    return loaded.remarks();
  }

  /** Where a board is taken to lie depends on the machine's reach. */
  LoadedBoard on(Machine machine) {
    return BoardLoader.load(file, settings, machine.model);
  }
}
