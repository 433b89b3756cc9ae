package org.placewright.routing;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Work on arrays of indices without boxing them. */
final class Indices {
  private Indices() {}

  /** The numbers from 0 to {@code count - 1}, by rising key. */
  static int[] sorted(int count, IntToDoubleFunction key) {
    int[] indices = IntStream.range(0, count).toArray();
    sort(indices, 0, count, key);
    return indices;
  }

  /** Sorts a range by rising key; equal keys keep their order. */
  static void sort(int[] indices, int from, int to, IntToDoubleFunction key) {
    int count = to - from;
    double[] keys = new double[count];
    int[] items = Arrays.copyOfRange(indices, from, to);
    for (int i = 0; i < count; i++) {
      keys[i] = key.applyAsDouble(items[i]);
    }
    int[] source = new int[count];
    int[] merged = new int[count];
    Arrays.setAll(source, i -> i);
    for (int run = 1; run < count; run *= 2) {
      for (int start = 0; start < count; start += 2 * run) {
        merge(source, merged, keys, start, run);
      }
      int[] spare = source;
      source = merged;
      merged = spare;
    }
    for (int i = 0; i < count; i++) {
      indices[from + i] = items[source[i]];
    }
  }

  /** Reverses the range from {@code first} to {@code last}, both included. */
  static void reverse(int[] indices, int first, int last) {
    for (int i = first, j = last; i < j; i++, j--) {
      int kept = indices[i];
      indices[i] = indices[j];
      indices[j] = kept;
    }
  }

  private static void merge(int[] source, int[] merged, double[] keys, int start, int run) {
    int middle = Math.min(start + run, keys.length);
    int end = Math.min(middle + run, keys.length);
    int left = start;
    int right = middle;
    for (int i = start; i < end; i++) {
      boolean takeLeft =
          right == end || (left < middle && keys[source[left]] <= keys[source[right]]);
      merged[i] = takeLeft ? source[left++] : source[right++];
    }
  }
}
