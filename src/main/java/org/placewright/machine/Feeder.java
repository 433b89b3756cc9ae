package org.placewright.machine;

import org.placewright.board.PartId;

/**
 * A reel in a bank, from {@code slot} upward; or the contents of the tray named {@code bank}, with
 * slot 1.
 */
public record Feeder(PartId part, String bank, int slot, double tapeWidth) {
  /** As commands, payloads and tables name it: {@code front:12}. */
  public String position() {
    return bank + ":" + slot;
  }
}
