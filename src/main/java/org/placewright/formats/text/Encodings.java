package org.placewright.formats.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells a file's encoding from its bytes. */
final class Encodings {
  private static final int SAMPLE = 4096;
  private static final char UNDECODABLE = 0xfffd;

  private Encodings() {}

  static String decode(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return new String(bytes, Charset.forName("UTF-32LE"));
    }
    if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return new String(bytes, Charset.forName("UTF-32BE"));
    }
    if (startsWith(bytes, 0xff, 0xfe) || mostlyZero(bytes, 1)) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    if (startsWith(bytes, 0xfe, 0xff) || mostlyZero(bytes, 0)) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.indexOf(UNDECODABLE) < 0 ? text : CodePages.decode(bytes);
  }

  static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xff) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  /** UTF-16 of mainly Latin text has a zero in every other byte. */
  private static boolean mostlyZero(byte[] bytes, int parity) {
    int pairs = Math.min(bytes.length, SAMPLE) / 2;
    int zeros = 0;
    for (int i = 0; i < pairs; i++) {
      if (bytes[2 * i + parity] == 0 && bytes[2 * i + 1 - parity] != 0) {
        zeros++;
      }
    }
    return zeros * 2 > pairs;
  }
}
