package org.cpgr.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.cpgr.cli.output.Terminal;

/** One run of the command within this process. */
record Run(int exit, String out, String err) {
  static Run of(Object... args) {
    return withInput("", args);
  }

  static Run withInput(String input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, () -> false);
    int exit = Main.run(Stream.of(args).map(String::valueOf).toArray(String[]::new), terminal);
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  static Map<String, String> json(Object... args) {
    return of(Stream.concat(Stream.of(args), Stream.of("--json")).toArray()).asJson();
  }

  /** Returns each value by its path, such as "top/0/score", after a strict parse of all output. */
  Map<String, String> asJson() {
    assertThat(exit).as(err).isZero();
    Map<String, String> values = new HashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(out)) {
      assertThat(parser.nextToken()).isEqualTo(JsonToken.START_OBJECT);
      while (!parser.getParsingContext().inRoot()) {
        if (parser.nextToken().isScalarValue()) {
          String path = parser.getParsingContext().pathAsPointer().toString();
          values.put(path.substring(1), parser.getText());
        }
      }
      assertThat(parser.nextToken()).isNull();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return values;
  }

  void assertRefused(int code, String cause) {
    assertThat(err).startsWith("cpgr: ").contains(cause).hasLineCount(1);
    assertThat(err).doesNotContain("Exception", "internal error");
    assertThat(out).isEmpty();
    assertThat(exit).isEqualTo(code);
  }
}
