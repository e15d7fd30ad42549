package org.cpgr.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          ZERO   = 0 -0.0 .0 0,00 0e5 +0.D+00
          ONE    = 1 +1 1. 01.000 1,0 1.0e+00
          WEIGHT = 2 -1 10 0.1 .1 1.01 1e3 1e-999 -Inf NaN
          TEXT   = - . e5 1e 1e+ 1.2.3 1x 0x0 info
          """)
  void classifies(Value expected, String texts) {
    assertThat(texts.split(" ", -1)).allMatch(text -> Value.of(text) == expected);
  }
}
