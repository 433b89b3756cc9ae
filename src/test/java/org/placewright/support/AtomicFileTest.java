package org.placewright.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void failedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.json"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write("x".repeat(100_000));
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("plan.json: No space left");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("plan.json");
  }

  @Test
  void makesMissingFolders() {
    AtomicFile.write(folder.resolve("a/b/c.txt"), "µ");
    assertThat(folder.resolve("a/b/c.txt")).hasBinaryContent(new byte[] {(byte) 0xc2, (byte) 0xb5});
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsALinkAndThePermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("real"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    AtomicFile.write(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThatThrownBy(() -> AtomicFile.checkWritable(link, List.of(file)))
        .hasMessageContaining("also uses it");
  }

  @Test
  void refusesAFolderAndAPathThroughAFile() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "");
    assertThatThrownBy(() -> AtomicFile.write(folder, ""))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("it is a folder");
    assertThatThrownBy(() -> AtomicFile.write(file.resolve("below"), ""))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("is not a folder");
  }
}
