package org.placewright.formats.loader;

import java.util.List;
import java.util.stream.Stream;
import org.placewright.board.Board;

/**
 * A board ready to plan, and how it came about.
 *
 * @param summary one line on what is placed and what is left out
 * @param notes assumptions and warnings, each a sentence or two for the user
 * @param outline where the board is taken to be, in the file's coordinates
 */
public record LoadedBoard(Board board, String summary, List<String> notes, Outline outline) {
  public LoadedBoard {
    notes = List.copyOf(notes);
  }

  /** The summary, then the notes. */
  public List<String> remarks() {
    return Stream.concat(Stream.of(summary), notes.stream()).toList();
  }
}
