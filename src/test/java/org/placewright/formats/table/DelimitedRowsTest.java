package org.placewright.formats.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DelimitedRowsTest {
  @Test
  void readsStandardQuotingAndCountsLines() {
    DelimitedRows source = new DelimitedRows("a,\"b, \"\"c\"\"\nd\",\ne", ',');
    assertThat(source.next()).isEqualTo(new Row(1, List.of("a", "b, \"c\"\nd", "")));
    assertThat(source.next()).isEqualTo(new Row(3, List.of("e")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8\" LCD, soldered", "pitch 0.1\"", "0.1\", 2 rows", "\"quoted\" word"})
  void quotesThatWereNotDoubledStayInTheirCell(String text) {
    DelimitedRows source =
        new DelimitedRows("\"J1\",\"" + text + "\",\"9\",\"" + text + "\"\n\"J2\",\"x\"", ',');
    assertThat(source.next().cells()).containsExactly("J1", text, "9", text);
    assertThat(source.next().cells()).containsExactly("J2", "x");
  }
}
