package org.placewright.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, 4.7µF ±5% 10Ω",
    "UTF-16, 4.7µF",
    "UTF-16LE, 4.7µF",
    "UTF-16BE, 4.7µF",
    "x-UTF-32LE-BOM, 4.7µF",
    "windows-1252, 4.7µF ±5% Widerstände",
    "IBM437, 4.7µF 10Ω",
    "GBK, 贴片电阻 10kΩ",
    "GBK, 4.7μF ±5%",
    "GBK, 电容 100nF",
    "Big5, 貼片電阻 10kΩ",
    "Big5, 電容 100nF",
    "x-windows-949, 칩 저항 10kΩ",
    "EUC-KR, 세라믹 콘덴서 100nF",
    "windows-1251, Резистор 10 кОм",
    "Shift_JIS, チップ抵抗 10kΩ"
  })
  void tellsTheEncodingFromTheBytes(String encoding, String value) {
    String text = "Ref,Value\nC1," + value + "\n";
    assertThat(TextFile.decode("f", text.getBytes(Charset.forName(encoding))).text())
        .isEqualTo(text);
  }

  @Test
  void oneLegacyByteDoesNotGarbleAUtf8File() {
    byte[] bytes = "1µF 2µF 3?F".getBytes(UTF_8);
    bytes[bytes.length - 2] = (byte) 0xb5;
    assertThat(TextFile.decode("f", bytes).text()).isEqualTo("1µF 2µF 3µF");
  }

  @Test
  void dropsMarksAndUnifiesLineEnds() {
    byte[] bytes = ((char) 0xfeff + "a\r\nb\rc\r\r\nd" + (char) 0x1a).getBytes(UTF_8);
    assertThat(TextFile.decode("f", bytes).text()).isEqualTo("a\nb\nc\nd");
  }

  @Test
  void refusesWhatCannotBeRead(@TempDir Path folder) throws IOException {
    Path huge = folder.resolve("huge.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(InputFile.MAX_BYTES + 1L);
    }
    assertThatThrownBy(() -> TextFile.read(huge)).hasMessageContaining("limit of 128 MB");
    assertThatThrownBy(() -> TextFile.read(folder)).hasMessageContaining("folder");
    assertThatThrownBy(() -> TextFile.read(folder.resolve("x")))
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> TextFile.decode("f", new byte[] {1, 2, 3, 0, 4, 5, 6, 7}))
        .hasMessageContaining("not a text file");
  }

  @ParameterizedTest
  @CsvSource({
    "c*, C12, true",
    "C?, C12, false",
    "*1*2, R1_12, true",
    "R1, R10, false",
    "R.*, R1, false"
  })
  void wildcardsMatchWholeNames(String pattern, String name, boolean matches) {
    assertThat(new Wildcard(pattern).matches(name)).isEqualTo(matches);
  }
}
