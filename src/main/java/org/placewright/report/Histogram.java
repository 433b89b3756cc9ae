package org.placewright.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * How often each duration occurred, in bins of equal width.
 *
 * @param axis what was measured, and the unit of {@code from}, {@code binWidth} and the marks
 */
public record Histogram(
    String title, String axis, double from, double binWidth, List<Integer> counts, List<Mark> marks)
    implements Block {
  private static final int MOST_BINS = 30;

  /** A labelled line across the chart, such as the median. */
  public record Mark(String label, double value) {}

  public Histogram {
    counts = List.copyOf(counts);
    marks = List.copyOf(marks);
  }

  /** Bins at least one sample, with edges at round numbers. */
  public static Histogram of(String title, String axis, List<Double> samples, List<Mark> marks) {
    double least = Collections.min(samples);
    double most = Collections.max(samples);
    double bins = Math.min(MOST_BINS, Math.ceil(2 * Math.sqrt(samples.size())));
    double width = roundUp(Math.max((most - least) / bins, Math.max(most, 1) * 1e-4));
    double from = Math.floor(least / width) * width;
    int size = (int) ((most - from) / width) + 1;
    List<Integer> counts = new ArrayList<>(Collections.nCopies(size, 0));
    for (double sample : samples) {
      int bin = (int) ((sample - from) / width);
      counts.set(bin, counts.get(bin) + 1);
    }
    return new Histogram(title, axis, from, width, counts, marks);
  }

  /** The next of 1, 2 and 5 times a power of ten. */
  private static double roundUp(double width) {
    double power = Math.pow(10, Math.floor(Math.log10(width)));
    double leading = width / power;
    return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
  }
}
