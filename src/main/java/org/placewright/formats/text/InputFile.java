package org.placewright.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.placewright.support.BadInputException;

/** The bytes of a user's file, from disk or from a message, within the size limit. */
public final class InputFile {
  /** The largest file that any reader takes. */
  public static final int MAX_BYTES = 128 << 20;

  private final String name;
  private final byte[] bytes;
  private final @Nullable Path path;
  private @Nullable TextFile text;

  private InputFile(String name, byte[] bytes, @Nullable Path path) {
    if (bytes.length > MAX_BYTES) {
      throw tooLarge(name);
    }
    this.name = name;
    this.bytes = bytes;
    this.path = path;
  }

  /** Content that has no place on disk; the name is for messages. */
  public static InputFile of(String name, byte[] bytes) {
    return new InputFile(name, bytes, null);
  }

  public static InputFile read(Path path) {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw new BadInputException(name + ": this is a folder; name a file in it");
    }
    try (InputStream in = Files.newInputStream(path)) {
      if (Files.size(path) > MAX_BYTES) {
        throw tooLarge(name);
      }
      // A pipe reports no size, so the read is bounded as well.
      return new InputFile(name, in.readNBytes(MAX_BYTES + 1), path);
    } catch (NoSuchFileException e) {
      throw new BadInputException(name + ": no such file; check the path", e);
    } catch (AccessDeniedException e) {
      throw new BadInputException(
          name + ": no permission to read it; change its permissions, or copy it", e);
    } catch (IOException e) {
      throw new BadInputException(name + ": cannot be read: " + e.getMessage(), e);
    }
  }

  public String name() {
    return name;
  }

  /** Not a copy: do not change it. */
  public byte[] bytes() {
    return bytes;
  }

  /** Whether the content begins with these bytes. */
  public boolean startsWith(int... mark) {
    return Encodings.startsWith(bytes, mark);
  }

  /** Empty when the content did not come from disk, and so may not refer to other files. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** The content as text, decoded on first use. */
  public TextFile text() {
    if (text == null) {
      text = TextFile.decode(name, bytes);
    }
    return text;
  }

  private static BadInputException tooLarge(String name) {
    return new BadInputException(
        name + ": larger than the limit of " + (MAX_BYTES >> 20) + " MB; is it the right file?");
  }
}
