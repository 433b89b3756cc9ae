package org.placewright.motion.lp;

import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.Set;
import java.util.UUID;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import org.slf4j.LoggerFactory;

/**
 * Keeps the solver's native libraries unpacked between runs; inflating their 70 MB costs far more
 * than loading them. The folder must be the user's alone, and every file is compared with the jar's
 * checksum before use, so a damaged cache mends itself.
 */
final class NativeCache {
  private static final Set<PosixFilePermission> OWNER_ONLY =
      PosixFilePermissions.fromString("rwx------");

  private NativeCache() {}

  /** False if there is no safe cache here; the libraries then go to a temporary folder. */
  static boolean loadFromUserCache() {
    String folder = "ortools-" + Platform.RESOURCE_PREFIX + "/";
    String library = System.mapLibraryName("jniortools");
    URL url = NativeCache.class.getResource("/" + folder + library);
    try {
      if (url == null
          || Platform.isWindows()
          || !(url.openConnection() instanceof JarURLConnection connection)) {
        return false;
      }
      String version = Long.toHexString(connection.getJarEntry().getCrc());
      Path cache = userCache().resolve("placewright").resolve("ortools-" + version);
      unpack(connection.getJarFile(), folder, cache);
      System.load(cache.resolve(library).toString());
      return true;
    } catch (IOException | RuntimeException | UnsatisfiedLinkError e) {
      LoggerFactory.getLogger(NativeCache.class).debug("The solver's cache cannot be used", e);
      return false;
    }
  }

  /** Makes {@code cache} hold the files of one folder of the jar. Safe beside other processes. */
  static void unpack(JarFile jar, String folder, Path cache) throws IOException {
    Files.createDirectories(cache, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
    requirePrivate(cache);
    requirePrivate(cache.resolve("..").normalize());
    byte[] buffer = new byte[1 << 16];
    for (JarEntry entry : Collections.list(jar.entries())) {
      if (entry.getName().startsWith(folder) && !entry.isDirectory()) {
        Path file = cache.resolve(Path.of(entry.getName()).getFileName());
        if (!Files.isRegularFile(file) || checksum(file, buffer) != entry.getCrc()) {
          extract(jar, entry, file);
        }
      }
    }
  }

  private static Path userCache() throws IOException {
    Path named = Path.of(System.getenv().getOrDefault("XDG_CACHE_HOME", ""));
    Path home = Path.of(System.getProperty("user.home"));
    if (!named.isAbsolute() && !(home.isAbsolute() && Files.isDirectory(home))) {
      throw new IOException("The user has no home folder");
    }
    return named.isAbsolute()
        ? named
        : home.resolve(Platform.isMac() ? "Library/Caches" : ".cache");
  }

  private static void requirePrivate(Path folder) throws IOException {
    PosixFileAttributes attributes =
        Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    if (!attributes.isDirectory()
        || !attributes.owner().getName().equals(System.getProperty("user.name"))
        || attributes.permissions().contains(PosixFilePermission.GROUP_WRITE)
        || attributes.permissions().contains(PosixFilePermission.OTHERS_WRITE)) {
      throw new IOException(folder + " can be changed by other users");
    }
  }

  private static long checksum(Path file, byte[] buffer) throws IOException {
    CRC32 crc = new CRC32();
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        crc.update(buffer, 0, count);
      }
    }
    return crc.getValue();
  }

  private static void extract(JarFile jar, JarEntry entry, Path file) throws IOException {
    Path partial = file.resolveSibling(UUID.randomUUID() + ".part");
    partial.toFile().deleteOnExit();
    try (InputStream in = jar.getInputStream(entry)) {
      Files.copy(in, partial);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
