package org.placewright.formats.text;

import java.nio.file.Path;
import org.placewright.support.BadInputException;

/**
 * A user's text file, whatever its encoding and line ends were.
 *
 * @param name for messages
 * @param text without a byte order mark; every line end is {@code \n}
 */
public record TextFile(String name, String text) {
  private static final char DOS_END_OF_FILE = 0x1a;
  private static final char BYTE_ORDER_MARK = 0xfeff;

  public static TextFile read(Path path) {
    return InputFile.read(path).text();
  }

  public static TextFile decode(String name, byte[] bytes) {
    String decoded = Encodings.decode(bytes);
    int start = 0;
    int end = decoded.length();
    while (start < end && decoded.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    while (end > start && isPadding(decoded.charAt(end - 1))) {
      end--;
    }
    String text = decoded.substring(start, end);
    if (text.indexOf(0) >= 0) {
      throw new BadInputException(name + ": this is not a text file; export or save it as text");
    }
    if (text.indexOf('\r') >= 0) {
      // CR CR LF is what a CRLF file becomes when written through a text-mode stream.
      text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }
    return new TextFile(name, text);
  }

  /** An error at a line of this file; lines count from 1. */
  public BadInputException errorAt(int line, String message) {
    return BadInputException.at(name, line, message);
  }

  private static boolean isPadding(char c) {
    return c == 0 || c == DOS_END_OF_FILE;
  }
}
