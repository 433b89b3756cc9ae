package org.placewright.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;

/**
 * Spells out the characters that would command a terminal, so that a part's name cannot. The
 * spelling is JSON's, which keeps {@code --json} output exact.
 */
final class PlainTextWriter extends Writer {
  private final Writer out;

  PlainTextWriter(Writer out) {
    this.out = out;
  }

  @Override
  public void write(char[] text, int from, int length) throws IOException {
    int plainFrom = from;
    for (int i = from; i < from + length; i++) {
      if (isCommand(text[i])) {
        out.write(text, plainFrom, i - plainFrom);
        out.write("\\u" + HexFormat.of().toHexDigits(text[i]));
        plainFrom = i + 1;
      }
    }
    out.write(text, plainFrom, from + length - plainFrom);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.flush();
  }

  private static boolean isCommand(char c) {
    boolean reordersText = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    return reordersText || (Character.isISOControl(c) && c != '\n' && c != '\r' && c != '\t');
  }
}
