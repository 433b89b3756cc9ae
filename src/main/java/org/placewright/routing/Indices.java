package org.placewright.routing;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Work on arrays of indices without boxing them. */
public final class Indices {
  private Indices() {}

  /** The numbers from 0 to {@code count - 1}, by rising key. */
  public static int[] sorted(int count, IntToDoubleFunction key) {
    int[] indices = IntStream.range(0, count).toArray();
    sort(indices, 0, count, key);
    return indices;
  }

  /** Sorts a range by rising key; equal keys keep their order. */
  public static void sort(int[] indices, int from, int to, IntToDoubleFunction key) {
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
  public static void reverse(int[] indices, int first, int last) {
    for (int i = first, j = last; i < j; i++, j--) {
      int kept = indices[i];
      indices[i] = indices[j];
      indices[j] = kept;
    }
  }

  /** Puts the block from {@code second} to {@code last} before the one that starts at first. */
  public static void swapBlocks(int[] indices, int first, int second, int last) {
    reverse(indices, first, second - 1);
    reverse(indices, second, last);
    reverse(indices, first, last);
  }

  public static void shuffle(int[] indices, int count, SplittableRandom random) {
    for (int i = count - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int kept = indices[i];
      indices[i] = indices[other];
      indices[other] = kept;
    }
  }

  public static List<Integer> list(int[] indices) {
    return Arrays.stream(indices).boxed().toList();
  }

  public static int[] array(List<Integer> indices) {
    return indices.stream().mapToInt(Integer::intValue).toArray();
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
