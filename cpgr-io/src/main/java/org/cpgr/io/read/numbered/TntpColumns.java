package org.cpgr.io.read.numbered;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cpgr.io.table.ColumnNames;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Setting;

/** The columns of a TNTP network: those of its {@code ~} header, or else the standard ones. */
record TntpColumns(List<String> names) {
  private static final int FIRST_VALUE = 2;

  private static final List<String> STANDARD =
      List.of(
          "init_node",
          "term_node",
          "capacity",
          "length",
          "free_flow_time",
          "b",
          "power",
          "speed",
          "toll",
          "link_type");

  /** How headers spell each standard column, in lower case and often with a unit after it. */
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "capacity", "cap.*",
          "length", "(?:link.?)?len.*|dist.*",
          "free_flow_time", "(?!.*speed)(?:free.*|ff.*|f?time.*|t0)",
          "b", "alpha",
          "power", "pow.*|beta",
          "speed", "(?:free.*|ff.?)?speed.*",
          "toll", "toll.*",
          "link_type", ".*type");

  /** Any line that starts with ~ is a comment. The header is one that starts with the two ends. */
  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)~\\s*+(?:init|from|tail|source|start|orig|a).{0,20}?\\s(?:term|to|head|target|end|dest|b).*");

  /** Names may hold spaces, so each of these separators is tried. */
  private static final List<String> SEPARATORS = List.of("\t", "\\s{2,}", "\\s+");

  /** Finds the header among the first lines of a file whose links have so many fields. */
  static TntpColumns of(List<String> lines, int fields, Notes notes) {
    List<List<String>> readings =
        lines.stream()
            .map(String::strip)
            .takeWhile(line -> line.isEmpty() || !Character.isDigit(line.charAt(0)))
            .filter(line -> HEADER.matcher(line).matches())
            .flatMap(line -> SEPARATORS.stream().map(separator -> split(line, separator)))
            .toList();
    Optional<List<String>> header =
        readings.stream().filter(names -> names.size() == fields).reduce((earlier, later) -> later);
    if (header.isEmpty() && !readings.isEmpty()) {
      notes.add("the ~ header does not fit the links, so the columns have their standard order");
    }
    return new TntpColumns(header.orElse(STANDARD));
  }

  private static List<String> split(String line, String separator) {
    return Stream.of(line.substring(1).replace(";", "").split(separator))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Returns the column with this name in the header, this standard name, or this number from 1. */
  Optional<Integer> find(String asked) {
    int standard = ColumnNames.find(STANDARD, asked);
    String spelling = standard < FIRST_VALUE ? "" : SPELLINGS.get(STANDARD.get(standard));
    IntStream spelled =
        IntStream.range(0, names.size())
            .filter(i -> names.get(i).toLowerCase(Locale.ROOT).matches(spelling));

    return IntStream.concat(IntStream.of(ColumnNames.findByNameOrNumber(names, asked)), spelled)
        .filter(column -> column >= FIRST_VALUE && column < names.size())
        .boxed()
        .findFirst();
  }

  /** Returns the refusal of a column that the file does not have. */
  BadInput lacks(String asked) {
    return new BadInput(
        "the links have no value %s; pass %s with one of %s"
            .formatted(
                Printable.quoted(asked),
                Setting.WEIGHT,
                Printable.quoted(names.stream().skip(FIRST_VALUE).toList())));
  }
}
