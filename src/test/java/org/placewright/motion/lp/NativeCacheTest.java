package org.placewright.motion.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class NativeCacheTest {
  @TempDir Path folder;

  @Test
  void unpacksOneFolderAndMendsADamagedFile() throws IOException {
    Path cache = folder.resolve("placewright/natives");
    try (JarFile jar = jar()) {
      NativeCache.unpack(jar, "libs/", cache);
      Files.writeString(cache.resolve("solver.so"), "libs/solver.sX");
      NativeCache.unpack(jar, "libs/", cache);
    }

    assertThat(cache.resolve("solver.so")).hasContent("libs/solver.so");
    assertThat(cache.toFile().list()).containsExactly("solver.so");
  }

  @Test
  void refusesAFolderThatOthersMayWrite() throws IOException {
    Path cache = Files.createDirectory(folder.resolve("natives"));
    Files.setPosixFilePermissions(cache, PosixFilePermissions.fromString("rwxrwxrwx"));

    try (JarFile jar = jar()) {
      assertThatThrownBy(() -> NativeCache.unpack(jar, "libs/", cache))
          .hasMessageContaining("other users");
    }
    assertThat(cache).isEmptyDirectory();
  }

  private JarFile jar() throws IOException {
    Path file = folder.resolve("natives.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file))) {
      for (String name : List.of("libs/solver.so", "other/readme")) {
        out.putNextEntry(new JarEntry(name));
        out.write(name.getBytes(StandardCharsets.UTF_8));
      }
    }
    return new JarFile(file.toFile());
  }
}
