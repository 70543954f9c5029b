package majorant.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import majorant.exact.ExactVectors;
import majorant.io.internal.text.DecimalText;
import majorant.io.internal.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @Test
  void aNameKeepsItsLettersAndShowsWhatIsInvisible() {
    assertThat(Text.printable("gr\u00f6\u00dfe 1")).isEqualTo("gr\u00f6\u00dfe 1");
    assertThat(Text.printable("a\u001b[2J\u202e\n")).isEqualTo("a\\u001b[2J\\u202e\\u000a");
    assertThat(Text.printable("a\\u000a")).isNotEqualTo(Text.printable("a\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "2e23, 2e23",
    "0.1, 0.1",
    "-0.0, 0",
    "1500, 1500",
    "1.5e-20, 1.5e-20",
    "0.30000000000000004, 0.30000000000000004"
  })
  void aDoubleIsSpelledAsItsShortestDecimal(double value, String text) {
    assertThat(DecimalText.format(ExactVectors.shortest(value))).isEqualTo(text);
  }

  @Test
  void aDecimalMayHaveFortransExponentAndATypographicMinus() {
    assertThat(DecimalText.parse("\u22121.5D\u22123"))
        .isEqualByComparingTo(new BigDecimal("-0.0015"));
  }
}
