package org.placewright.formats.centroid;

/**
 * What a file says about a part; each is empty when it says nothing.
 *
 * @param partNumber tells apart two parts of the same value and package
 * @param description may name the package when {@code packageName} is unknown
 */
public record PartText(String value, String packageName, String partNumber, String description) {
  public static PartText of(String value, String packageName) {
    return new PartText(value, packageName, "", "");
  }
}
