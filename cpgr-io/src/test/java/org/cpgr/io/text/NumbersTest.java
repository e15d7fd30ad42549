package org.cpgr.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @Property(seed = "1", tries = 5000)
  void readsEveryDecimalAsTheJdkDoes(@ForAll long seed) {
    Random random = new Random(seed);
    String digits = new BigInteger(1 + random.nextInt(80), random).toString();
    int point = random.nextInt(digits.length() + 1);
    String text =
        (random.nextBoolean() ? "-" : "")
            + digits.substring(0, point)
            + "."
            + digits.substring(point)
            + (random.nextBoolean()
                ? ""
                : "e" + (random.nextInt(700) - 350) / (1 + random.nextInt(30)));
    assertThat(Numbers.real(text)).as(text).isEqualTo(Double.parseDouble(text));
  }

  @Example
  void refusesWhatIsNoNumber() {
    for (String text :
        List.of("", "-", ".", "1e", "1.2.3", "e5", "1,2,3", "12 km", "0x10", "nan", "1f")) {
      assertThat(Numbers.isNumber(text)).as(text).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          UNKNOWN | 1,5       | 1.5
          UNKNOWN | 0,125     | 0.125
          UNKNOWN | 1,234     | NaN
          UNKNOWN | 1.234     | 1.234
          UNKNOWN | 1,234.5   | 1234.5
          UNKNOWN | 1.234,5   | 1234.5
          UNKNOWN | 1 234,5   | 1234.5
          UNKNOWN | 1,234,567 | 1234567
          UNKNOWN | −1,5E+2   | -150
          UNKNOWN | 1D2       | 100
          EITHER  | 1,234     | 1.234
          POINT   | 1,234     | 1234
          COMMA   | 1.234     | 1234
          COMMA   | -Inf      | -Infinity
          """)
  void readsDecimalMarksAndGroupsOfDigits(DecimalMark mark, String text, Double value) {
    assertThat((Double) mark.parse(text)).isEqualTo(value);
  }
}
