package org.placewright.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The command line as a process of its own, for tests that signal, kill or watch it. */
public final class Processes {
  private Processes() {}

  /** Starts it with its output in a file. */
  public static Process launch(Path log, Object... args) throws IOException {
    return new ProcessBuilder(command(List.of(), args))
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
  }

  public static List<String> command(List<String> javaOptions, Object... args) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(javaOptions);
    words.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp"));
    words.addAll(List.of(System.getProperty("java.class.path"), "org.placewright.cli.Main"));
    Arrays.stream(args).forEach(word -> words.add(String.valueOf(word)));
    return words;
  }
}
