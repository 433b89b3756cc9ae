package org.placewright.bridge.link;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.placewright.execution.rig.RigException;

/**
 * Keeps every other Placewright off a port. A second open of a serial device can succeed, so the
 * lock is on a file named after the device; the system frees it when its process dies.
 */
final class PortLock implements AutoCloseable {
  /** Closing any channel to a file drops the process's lock on it, so it is never opened twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private PortLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** {@code device} is the port's name with links followed. */
  static PortLock acquire(String device) {
    String name = "placewright-" + device.replaceAll("[^A-Za-z0-9]+", "_") + ".lock";
    Path file = Path.of(System.getProperty("java.io.tmpdir"), name);
    if (!HELD.add(file)) {
      throw inUse(device);
    }
    try {
      FileChannel channel = open(file);
      if (channel.tryLock() == null) {
        channel.close();
        HELD.remove(file);
        throw inUse(device);
      }
      return new PortLock(file, channel);
    } catch (IOException failure) {
      HELD.remove(file);
      throw new RigException(
          "Cannot lock " + device + " through " + file + ".",
          "Make that file writable, or delete it if no other Placewright is running.",
          failure);
    }
  }

  private static FileChannel open(Path file) throws IOException {
    if (file.toFile().createNewFile()) {
      // The next user of the port may be somebody else.
      file.toFile().setWritable(true, false);
    }
    return FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
  }

  static RigException inUse(String device) {
    return new RigException(
        device + " is in use by another program.",
        "Stop the other Placewright, or close the program that has the port open.");
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } finally {
      HELD.remove(file);
    }
  }
}
