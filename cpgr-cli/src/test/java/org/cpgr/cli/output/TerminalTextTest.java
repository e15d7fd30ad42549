package org.cpgr.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class TerminalTextTest {
  @Test
  void spellsOutControlCharactersHoweverTheBytesArrive() throws IOException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    TerminalText text = new TerminalText(screen);
    for (byte b : "é\t\"a\033[2J\r\233\"\n".getBytes(UTF_8)) {
      text.write(b);
    }
    assertThat(screen.toString(UTF_8).replace('\\', '/'))
        .isEqualTo("é\t\"a/u001b[2J/u000d/u009b\"\n");
  }
}
