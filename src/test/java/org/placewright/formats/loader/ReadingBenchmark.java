package org.placewright.formats.loader;

import static org.placewright.formats.loader.Reading.KICAD_HEADING;
import static org.placewright.formats.loader.Reading.file;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.placewright.formats.text.InputFile;

/** Times the reading of generated KiCad files. The first size is read by a cold JVM. */
public final class ReadingBenchmark {
  private static final List<String> PACKAGES =
      List.of("R_0402_1005Metric", "C_0603_1608Metric", "SOT-23-5", "QFN-32_5x5mm_P0.5mm");

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private ReadingBenchmark() {}

  public static void main(String[] args) {
    for (int size : new int[] {1_000, 10_000, 100_000, 400_000}) {
      InputFile input = file(board(size));
      long start = System.nanoTime();
      long cpuStart = THREADS.getCurrentThreadCpuTime();
      int placed = BoardLoader.load(input, BoardSettings.DEFAULTS).board().placements().size();
      double seconds = (System.nanoTime() - start) / 1e9;
      double cpu = (THREADS.getCurrentThreadCpuTime() - cpuStart) / 1e9;
      System.out.printf(
          Locale.ROOT,
          "%,9d placements read in %.3f s (%.3f s of this thread's CPU)%n",
          placed,
          seconds,
          cpu);
    }
  }

  private static String board(int size) {
    Random random = new Random(1);
    int perRow = (int) Math.ceil(Math.sqrt(size));
    double pitch = 600.0 / perRow;
    StringBuilder text =
        new StringBuilder(KICAD_HEADING.replace("PosX", "PosX (mm)").replace("PosY", "PosY (mm)"));
    for (int i = 0; i < size; i++) {
      int type = random.nextInt(100);
      text.append('U')
          .append(i)
          .append(",v")
          .append(type)
          .append(',')
          .append(PACKAGES.get(type % PACKAGES.size()));
      text.append(',')
          .append((float) (i % perRow * pitch))
          .append(',')
          .append((float) (i / perRow * pitch))
          .append(",90,top\n");
    }
    return text.toString();
  }
}
