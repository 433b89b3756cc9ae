package org.placewright.formats.library;

import org.jspecify.annotations.Nullable;

/**
 * What one source knows about a package; null for what it does not. Lengths are millimetres.
 *
 * @param length the body's longer side
 * @param speed the share of full speed at which the part may be carried
 * @param rotation degrees added to the angle of every placement
 */
public record PackageData(
    @Nullable String nozzle,
    @Nullable Double tapeWidth,
    @Nullable Double height,
    @Nullable Double length,
    @Nullable Double width,
    @Nullable Double speed,
    @Nullable Double rotation) {
  public static final PackageData NONE = new PackageData(null, null, null, null, null, null, null);

  /** The sides may come in either order. */
  public PackageData withBody(double side, double otherSide) {
    double longer = Math.max(side, otherSide);
    double shorter = Math.min(side, otherSide);
    return new PackageData(nozzle, tapeWidth, height, longer, shorter, speed, rotation);
  }

  public PackageData withNozzle(@Nullable String name) {
    return new PackageData(name, tapeWidth, height, length, width, speed, rotation);
  }

  public PackageData withTapeWidth(@Nullable Double millimetres) {
    return new PackageData(nozzle, millimetres, height, length, width, speed, rotation);
  }

  public PackageData withHeight(@Nullable Double millimetres) {
    return new PackageData(nozzle, tapeWidth, millimetres, length, width, speed, rotation);
  }

  /** This, with its gaps filled from a source of less authority. */
  public PackageData orElse(PackageData other) {
    return new PackageData(
        nozzle != null ? nozzle : other.nozzle,
        tapeWidth != null ? tapeWidth : other.tapeWidth,
        height != null ? height : other.height,
        length != null ? length : other.length,
        width != null ? width : other.width,
        speed != null ? speed : other.speed,
        rotation != null ? rotation : other.rotation);
  }

  /** Whether nozzle and tape are given, or follow from the body. */
  public boolean isEnough() {
    return length != null || (nozzle != null && tapeWidth != null);
  }
}
