package org.placewright.motion;

/** One spindle taking the part for {@code ref} from a bank's slot or a tray's pocket. */
public record Pick(int spindle, String ref, String bank, int slot) {}
