package org.cpgr.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cpgr.core.GraphKind;
import org.cpgr.io.text.Setting;

/** Reads texts with the messages of the command, which name each remedy as a flag. */
final class Tables {
  private Tables() {}

  static ReadResult read(String name, String text) throws IOException {
    return read(name, text, Graphs.DEFAULTS);
  }

  static ReadResult read(String name, String text, ReadOptions options) throws IOException {
    return read(name, text.getBytes(UTF_8), options);
  }

  static ReadResult read(String name, byte[] bytes, ReadOptions options) throws IOException {
    List<ReadResult> result = new ArrayList<>();
    Setting.nameAsFlagsDuring(() -> result.add(Graphs.read(name, bytes, options)));
    return result.get(0);
  }

  /** Returns the options for words such as "match weighted" or "weight:km". */
  static ReadOptions options(String words) {
    ReadOptions options = Graphs.DEFAULTS;
    for (String word : words.split(" ")) {
      String value = word.substring(word.indexOf(':') + 1);
      options =
          switch (word.replaceFirst(":.*", "")) {
            case "-" -> options;
            case "match" -> options.withForMatching(true);
            case "weighted" -> options.withWeighted(true);
            case "groups" -> options.withGroups(true);
            case "no-margins" -> options.withMargins(false);
            case "no-directions" -> options.withDirectionColumns(false);
            case "sum" -> options.withRepeats(RepeatRule.SUM);
            case "weight" -> options.withWeight(value);
            case "source" -> options.withSourceColumn(value);
            case "target" -> options.withTargetColumn(value);
            case "split" -> options.withSplit(value);
            case "format" -> options.withFormat(GraphFormat.named(value));
            default -> options.withKind(GraphKind.valueOf(word.toUpperCase(Locale.ROOT)));
          };
    }
    return options;
  }
}
