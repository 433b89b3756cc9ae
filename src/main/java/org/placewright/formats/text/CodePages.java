package org.placewright.formats.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/**
 * Decodes text that is not UTF-8. No legacy code page marks itself, so each is tried, and the one
 * whose result reads most like a parts list is taken. Numbers are ASCII in all of them: a wrong
 * choice can garble a word, but cannot move a part.
 */
final class CodePages {
  /** The likeliest first, which wins a tie. */
  private static final List<String> CANDIDATES =
      List.of(
          "windows-1252",
          "GB2312",
          "EUC-KR",
          "windows-31j",
          "windows-1251",
          "IBM437",
          "x-MacRoman",
          "GBK",
          "Big5");

  /**
   * Korean and both kinds of Chinese fill the same byte ranges, so that each looks like the others.
   * Words such as resistor, capacitor and quantity tell them apart.
   */
  private static final List<String> TRADE_WORDS =
      List.of(
          "电阻", "电容", "电感", "贴片", "数量", "電阻", "電容", "電感", "貼片", "數量", "二極體", "저항", "칩", "콘덴서",
          "커패시터", "캐패시터", "인덕터", "다이오드", "커넥터", "부품", "수량");

  private static final int WORD_SCORE = 10;

  private static final String SYMBOLS = "µμ±°Ω×℃";
  private static final int SAMPLE = 1 << 16;

  private CodePages() {}

  static String decode(byte[] bytes) {
    return mixedWithUtf8(bytes).orElseGet(() -> new String(bytes, likeliest(bytes)));
  }

  /** A UTF-8 file into which some Western legacy text was pasted. */
  private static Optional<String> mixedWithUtf8(byte[] bytes) {
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    Charset western = Charset.forName(CANDIDATES.get(0));
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    int strays = 0;
    while (utf8.decode(in, out, true).isError()) {
      if (++strays > SAMPLE) {
        return Optional.empty();
      }
      out.put(new String(new byte[] {in.get()}, western));
    }
    String text = out.flip().toString();
    long wellFormed = text.chars().filter(c -> c > 0x7f).count() - strays;
    boolean marked = Encodings.startsWith(bytes, 0xef, 0xbb, 0xbf);
    return marked || wellFormed >= strays ? Optional.of(text) : Optional.empty();
  }

  private static Charset likeliest(byte[] bytes) {
    int first = 0;
    while (first < bytes.length && bytes[first] >= 0) {
      first++;
    }
    int start = Math.max(0, first - 1);
    int end = Math.min(bytes.length, start + SAMPLE);
    while (end < bytes.length && end > first && bytes[end - 1] != '\n') {
      end--;
    }
    Charset best = Charset.forName(CANDIDATES.get(0));
    int bestScore = Integer.MIN_VALUE;
    for (String name : CANDIDATES) {
      if (Charset.isSupported(name)) {
        Charset charset = Charset.forName(name);
        int score = score(charset, ByteBuffer.wrap(bytes, start, end - start));
        best = score > bestScore ? charset : best;
        bestScore = Math.max(score, bestScore);
      }
    }
    return best;
  }

  private static int score(Charset charset, ByteBuffer sample) {
    try {
      return score(charset.newDecoder().decode(sample).toString());
    } catch (CharacterCodingException notThisOne) {
      return Integer.MIN_VALUE;
    }
  }

  private static int score(String text) {
    int score = WORD_SCORE * (int) TRADE_WORDS.stream().filter(text::contains).count();
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        char before = i > 0 ? text.charAt(i - 1) : ' ';
        char after = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
        score += score(before, text.charAt(i), after);
      }
    }
    return score;
  }

  /** Unit symbols, lone accented letters in words, and runs of one script look right. */
  private static int score(char before, char c, char after) {
    if (SYMBOLS.indexOf(c) >= 0) {
      return before > '~' && SYMBOLS.indexOf(before) < 0 ? 0 : 4;
    }
    Character.UnicodeScript script = Character.UnicodeScript.of(c);
    boolean inRun =
        Character.UnicodeScript.of(before) == script || Character.UnicodeScript.of(after) == script;
    return switch (script) {
      case LATIN -> inRun && !Character.isDigit(before) && (before <= '~' || after <= '~') ? 1 : -1;
      case CYRILLIC ->
          inRun
                  && c >= 'А'
                  && c <= 'я'
                  && (Character.isLowerCase(c) || !Character.isLowerCase(before))
              ? 2
              : -2;
      case HAN, HANGUL -> inRun ? 3 : -1;
      case HIRAGANA, KATAKANA -> c < 0xff00 ? 4 : -1;
      default -> -1;
    };
  }
}
