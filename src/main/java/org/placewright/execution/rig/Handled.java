package org.placewright.execution.rig;

import org.placewright.board.Placement;

/**
 * A part that a command handles.
 *
 * @param index its place among the board's placements followed by its removals
 * @param feeder for a pick, the index of its reel or tray in the set-up's list; otherwise -1
 * @param slot for a pick, the slot or pocket; otherwise 0
 */
public record Handled(int spindle, Placement placement, int index, int feeder, int slot) {}
