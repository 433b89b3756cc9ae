package org.placewright.report;

import java.util.List;

/**
 * A headed part of a report.
 *
 * @param sheet whether it goes to the shop floor on paper of its own; sheets come last
 */
public record Section(String title, List<Block> blocks, boolean sheet) {
  public Section {
    blocks = List.copyOf(blocks);
  }

  public static Section of(String title, Block... blocks) {
    return new Section(title, List.of(blocks), false);
  }

  public static Section sheet(String title, Block... blocks) {
    return new Section(title, List.of(blocks), true);
  }
}
