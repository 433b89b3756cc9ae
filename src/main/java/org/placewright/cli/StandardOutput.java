package org.placewright.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/** Standard output that remembers why a write failed, which {@code System.out} does not. */
final class StandardOutput extends OutputStream {
  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private volatile String failure = "";

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) {
    try {
      out.write(bytes, from, length);
    } catch (IOException lost) {
      failure = String.valueOf(lost.getMessage());
    }
  }

  /** Such as a full disk. A reader that stopped reading, as {@code head} does, lost nothing. */
  Optional<String> loss() {
    return Optional.of(failure).filter(reason -> !reason.isEmpty() && !reason.contains("pipe"));
  }
}
