package org.placewright.support;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.concurrent.ThreadLocalRandom;

/** Writes UTF-8 files so that a reader, or a crash, sees the old content or the new, never half. */
public final class AtomicFile {
  /** Produces a file's text. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, String text) {
    write(file, out -> out.write(text));
  }

  /** Makes missing folders, follows a symbolic link, and keeps the old file's permissions. */
  public static void write(Path file, Content content) {
    checkWritable(file);
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device must not be replaced by a file.
        try (Writer out = Files.newBufferedWriter(file, StandardOpenOption.WRITE)) {
          content.writeTo(out);
        }
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
      }
    } catch (AccessDeniedException denied) {
      throw refusal(file, "permission is denied");
    } catch (IOException failure) {
      String reason =
          failure instanceof FileSystemException named && named.getReason() != null
              ? named.getReason()
              : failure.getMessage();
      throw new UncheckedIOException(
          "cannot write " + file + ": " + reason + ". Free some space or choose another path.",
          failure);
    }
  }

  /** Refuses, before any long work, a path that could not be written or is one of the inputs. */
  public static void checkWritable(Path file, Collection<Path> inputs) {
    checkWritable(file);
    for (Path input : inputs) {
      if (isSameFile(file, input)) {
        throw refusal(file, "this command also uses it as " + input);
      }
    }
  }

  private static void checkWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw refusal(file, "it is a folder");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw refusal(file, "it is read-only");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      return;
    }
    Path folder = file.toAbsolutePath().getParent();
    while (folder != null && !Files.exists(folder)) {
      folder = folder.getParent();
    }
    if (folder != null && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
      throw refusal(file, folder + " is not a folder that you may write to");
    }
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException oneIsMissing) {
      return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.resolveSibling(".placewright-" + unique + ".tmp");
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (Files.exists(file)
            && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
        Writer out = new BufferedWriter(Channels.newWriter(channel, StandardCharsets.UTF_8));
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static BadInputException refusal(Path file, String reason) {
    return new BadInputException("cannot write " + file + ": " + reason + ". Choose another path.");
  }
}
