package org.placewright.execution.journal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.placewright.execution.rig.RigException;
import org.placewright.support.BadInputException;
import org.slf4j.LoggerFactory;

/** Lines of JSON that only ever grow at the end, and that one process has to itself. */
final class JournalFile implements AutoCloseable {
  static final int FORMAT = 1;
  static final ObjectMapper JSON = new ObjectMapper();

  /** Closing any channel to a file drops the process's lock on it, so it is never opened twice. */
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel channel;

  /** The whole records of a file, and the bytes that they take. */
  record Content(List<JsonNode> records, int length) {}

  private JournalFile(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  static JournalFile open(Path path) {
    if (!OPEN.add(key(path))) {
      throw inUse(path);
    }
    try {
      FileChannel channel =
          FileChannel.open(
              path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      if (channel.tryLock() == null) {
        channel.close();
        OPEN.remove(key(path));
        throw inUse(path);
      }
      return new JournalFile(path, channel);
    } catch (IOException failure) {
      OPEN.remove(key(path));
      throw new BadInputException(
          "The journal " + path + " cannot be written. Name another place with --journal.",
          failure);
    }
  }

  static boolean isOpen(Path path) {
    return OPEN.contains(key(path));
  }

  private static Path key(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private static BadInputException inUse(Path path) {
    return new BadInputException("Another job is using the journal " + path + ". Stop it first.");
  }

  Content read() {
    try {
      return parse(path, Channels.newInputStream(channel.position(0)).readAllBytes());
    } catch (IOException failure) {
      throw new BadInputException("The journal " + path + " cannot be read.", failure);
    }
  }

  /** Only the last line can have been torn by a crash; damage before it is refused. */
  static Content parse(Path path, byte[] bytes) {
    List<JsonNode> records = new ArrayList<>();
    String[] lines = new String(bytes, StandardCharsets.ISO_8859_1).split("\n", -1);
    int length = 0;
    for (int i = 0; i < lines.length - 1; i++) {
      Optional<JsonNode> record = record(lines[i]);
      if (record.isPresent()) {
        records.add(record.get());
        length += lines[i].length() + 1;
      } else if (!Arrays.stream(lines, i + 1, lines.length).allMatch(String::isBlank)) {
        throw i == 0 ? notAJournal(path) : damaged(path, i + 1);
      }
    }
    checkHeader(path, records, lines[0].replace("\0", ""));
    return new Content(records, length);
  }

  private static void checkHeader(Path path, List<JsonNode> records, String firstLine) {
    String opening = "{\"journal\":";
    if (records.isEmpty() && (opening.startsWith(firstLine) || firstLine.startsWith(opening))) {
      return;
    }
    if (records.isEmpty() || !records.get(0).has("journal")) {
      throw notAJournal(path);
    }
    if (records.get(0).path("format").asInt() != FORMAT) {
      throw BadInputException.at(
          path.toString(),
          1,
          "this journal has format "
              + records.get(0).path("format")
              + ", and this release reads format "
              + FORMAT
              + ". Update Placewright.");
    }
  }

  private static Optional<JsonNode> record(String line) {
    try {
      JsonNode record = JSON.readTree(line.getBytes(StandardCharsets.ISO_8859_1));
      return Optional.ofNullable(record).filter(JsonNode::isObject);
    } catch (IOException torn) {
      return Optional.empty();
    }
  }

  private static BadInputException notAJournal(Path path) {
    return new BadInputException(path + " is not a journal. Name another file with --journal.");
  }

  static BadInputException damaged(Path path, int line) {
    return BadInputException.at(
        path.toString(),
        line,
        "the journal is damaged here, so what is on the board is not known. Plan again with --skip"
            + " for the parts that are down, and delete the journal.");
  }

  /** Cuts off a torn record, or with 0 the last board's. */
  void keep(int length) {
    try {
      channel.truncate(length).position(length);
    } catch (IOException failure) {
      throw unwritable(failure);
    }
  }

  /** With {@code flush}, returns only when this record and all before it are on the disk. */
  void append(JsonNode record, boolean flush) {
    try {
      ByteBuffer line = StandardCharsets.UTF_8.encode(record + "\n");
      while (line.hasRemaining()) {
        channel.write(line);
      }
      if (flush) {
        channel.force(false);
      }
    } catch (IOException failure) {
      throw unwritable(failure);
    }
  }

  /** A new file survives a power cut only once its folder has been flushed too. */
  void flushFolder() {
    try (FileChannel folder = FileChannel.open(key(path).resolve("..").normalize())) {
      folder.force(true);
    } catch (IOException unsupported) {
      LoggerFactory.getLogger(JournalFile.class).debug("Cannot flush the folder", unsupported);
    }
  }

  private RigException unwritable(IOException failure) {
    return new RigException(
        "The journal " + path + " cannot be written: " + failure.getMessage() + ".",
        "Free some space on its disk, then resume the job.",
        failure);
  }

  @Override
  public void close() {
    try (channel) {
      if (channel.size() == 0 && Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
        Files.delete(path);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } finally {
      OPEN.remove(key(path));
    }
  }
}
