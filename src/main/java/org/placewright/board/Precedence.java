package org.placewright.board;

/** The placement {@code before} must be down before the placement {@code after}. */
public record Precedence(String before, String after) {}
