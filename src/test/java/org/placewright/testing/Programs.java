package org.placewright.testing;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the outside programs that some tests drive. */
public final class Programs {
  private Programs() {}

  /** The program's path. Without it the test is skipped by name, or fails where CI demands it. */
  public static Path require(String name) {
    String folders = System.getenv("PATH") + File.pathSeparator + "/usr/sbin";
    for (String folder : folders.split(File.pathSeparator)) {
      Path candidate = Path.of(folder, name);
      if (Files.isExecutable(candidate)) {
        return candidate;
      }
    }
    if (System.getenv("PLACEWRIGHT_REQUIRE_PROGRAMS") != null) {
      throw new AssertionError(name + " is not installed");
    }
    String test =
        StackWalker.getInstance()
            .walk(
                frames ->
                    frames
                        .filter(frame -> frame.getClassName().endsWith("Test"))
                        .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                        .findFirst()
                        .orElse("a test"));
    System.err.println("Skipping " + test + ": " + name + " is not installed");
    return abort(name + " is not installed");
  }
}
