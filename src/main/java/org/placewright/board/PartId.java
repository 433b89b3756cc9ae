package org.placewright.board;

/** What one reel holds: a value in a package. */
public record PartId(String value, String packageName) {
  @Override
  public String toString() {
    return (value + " " + packageName).strip();
  }
}
