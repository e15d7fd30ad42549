package org.cpgr.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cpgr.io.Graphs.DEFAULTS;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.cpgr.core.Generators;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.LimitExceededException;

/** A damaged file gives a graph or a clean refusal, in the small heap that the build sets. */
class MutationTest {
  private static final int TRIES = 4000;
  private static final int HEADER_BYTES = 52;
  private static final List<String> INSERTS =
      List.of(
          "\n",
          "\r",
          " ",
          "\t",
          ",",
          ";",
          "\"",
          "'",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "&",
          "#",
          "%",
          "*",
          "-",
          "0",
          "1",
          "9",
          ":",
          "\\",
          "/",
          "~",
          "\0",
          "\377",
          "\033",
          "200000000",
          "2147483648",
          "99999999999999999999",
          "1e999",
          "&#9999999;",
          "<!DOCTYPE a [",
          "<!--");
  private static final List<ReadOptions> OPTIONS =
      List.of(
          DEFAULTS,
          DEFAULTS,
          DEFAULTS.withForMatching(true),
          DEFAULTS.withKind(GraphKind.BIPARTITE),
          DEFAULTS.withKind(GraphKind.UNDIRECTED).withDropZeros(true),
          DEFAULTS.withKind(GraphKind.DIRECTED).withHeader(true),
          DEFAULTS.withHeader(false).withTargetColumn("3"),
          DEFAULTS.withGroups(true),
          DEFAULTS.withWeighted(true),
          DEFAULTS.withWeighted(true).withForMatching(true).withRepeats(RepeatRule.SUM),
          DEFAULTS.withWeight("3").withGroups(true),
          DEFAULTS.withInverted(true).withKind(GraphKind.UNDIRECTED));

  /** Far more than any of these small files takes, so that only a hang can pass it. */
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private static final List<String> CELLS =
      List.of(
          "",
          "0",
          "1",
          "2",
          "3",
          "2.5",
          "1,5",
          "-1",
          "inf",
          "x",
          "yes",
          "a",
          "b",
          "a:",
          "->",
          "(0, 1)",
          "{'w': 1}",
          "\"",
          "#",
          "2001",
          "2020-01-01",
          "1600000000",
          "id",
          "source",
          "target",
          "from",
          "end",
          "node1",
          "node2",
          "weight",
          "type",
          "Undirected",
          "Total",
          "member",
          "group",
          "notes",
          "name");

  private static byte[] mutate(byte[] file, Random random) {
    StringBuilder bytes = new StringBuilder(new String(file, ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length() > 0; edits--) {
      int from = random.nextInt(bytes.length());
      int to = Math.min(bytes.length(), from + 1 + random.nextInt(8));
      String insert = INSERTS.get(random.nextInt(INSERTS.size()));
      switch (random.nextInt(6)) {
        case 0 -> bytes.setLength(from);
        case 1 -> bytes.delete(from, to);
        case 2 -> bytes.insert(random.nextInt(bytes.length()), bytes.substring(from, to));
        case 3 -> bytes.setCharAt(from, (char) (bytes.charAt(from) ^ (1 << random.nextInt(8))));
        case 4 -> bytes.replace(from, from + 1, insert);
        default -> bytes.insert(from, insert);
      }
    }
    return bytes.toString().getBytes(ISO_8859_1);
  }

  private static ReadResult readWithPatience(byte[] file, ReadOptions options)
      throws GraphFileException {
    return assertTimeoutPreemptively(PATIENCE, () -> Graphs.read("-", file, options));
  }

  private static void assertGraphOrRefusal(byte[] file, ReadOptions options) {
    PrintStream standardError = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed, true, UTF_8));
    try {
      NamedGraph named = readWithPatience(file, options).namedGraph();
      HubGraph graph = named.graph();
      for (int v = 0; v < Math.min(graph.vertexCount(), 100); v++) {
        assertThat(named.name(v)).isNotNull();
        assertThat(Arrays.stream(graph.neighbors(v))).allMatch(w -> w < graph.vertexCount());
      }
      Statistics.collect("graph");
    } catch (GraphFileException | LimitExceededException e) {
      assertThat(e.getMessage()).doesNotContainPattern("\\p{Cntrl}|Exception").hasSizeLessThan(600);
      Statistics.collect("refusal");
    } catch (RuntimeException | OutOfMemoryError e) {
      throw new AssertionError(new String(file, ISO_8859_1), e);
    } finally {
      System.setErr(standardError);
    }
    assertThat(printed.toString(UTF_8)).isEmpty();
    Statistics.coverage(
        coverage -> {
          coverage.check("graph").count(count -> count > 10);
          coverage.check("refusal").count(count -> count > 10);
        });
  }

  @Property(seed = "1", tries = TRIES, shrinking = ShrinkingMode.OFF)
  void textFiles(@ForAll Random random) {
    Samples.Sample sample = Samples.ALL.get(random.nextInt(Samples.ALL.size()));
    ReadOptions options = OPTIONS.get(random.nextInt(OPTIONS.size()));
    byte[] file = mutate(sample.text().getBytes(UTF_8), random);
    assertGraphOrRefusal(
        file, random.nextBoolean() ? options.withFormat(sample.format()) : options);
  }

  @Property(seed = "4", tries = TRIES, shrinking = ShrinkingMode.OFF)
  void tablesOfRandomCells(@ForAll Random random) {
    String separator = List.of(",", ";", " ", "\t").get(random.nextInt(4));
    int width = 1 + random.nextInt(5);
    StringJoiner table = new StringJoiner("\n");
    for (int row = 0, rows = 1 + random.nextInt(5); row < rows; row++) {
      int choices = row == 0 ? CELLS.size() : 2 + random.nextInt(CELLS.size() / 2);
      table.add(
          random
              .ints(random.nextInt(8) == 0 ? random.nextInt(7) : width, 0, choices)
              .mapToObj(CELLS::get)
              .collect(Collectors.joining(separator)));
    }
    ReadOptions options = OPTIONS.get(random.nextInt(OPTIONS.size()));
    List<GraphFormat> formats =
        List.of(GraphFormat.EDGE_LIST, GraphFormat.ADJACENCY_MATRIX, GraphFormat.ADJACENCY_LIST);
    assertGraphOrRefusal(
        table.toString().getBytes(UTF_8),
        random.nextInt(3) == 0 ? options.withFormat(formats.get(random.nextInt(3))) : options);
  }

  @Property(seed = "5", tries = TRIES / 4, shrinking = ShrinkingMode.OFF)
  void weightedFiles(@ForAll Random random) {
    String file = WeightsTest.files().get(random.nextInt(WeightsTest.files().size()));
    assertGraphOrRefusal(
        mutate(file.getBytes(UTF_8), random),
        DEFAULTS.withWeighted(true).withInverted(random.nextInt(4) == 0));
  }

  @Property(seed = "6", tries = TRIES / 8, shrinking = ShrinkingMode.OFF)
  void packedFiles(@ForAll Random random) throws IOException {
    byte[] sheet =
        "<row r='1'><c r='A1' t='s'><v>0</v></c><c r='B1' s='1'><v>2</v></c><c><f>A1</f><v>1e3</v></c></row>"
            .getBytes(UTF_8);
    byte[] file =
        switch (random.nextInt(4)) {
          case 0 -> mutate(Packing.zip("g.txt", "1 2\n2 3\n"), random);
          case 1 -> Packing.workbook(new String(mutate(sheet, random), ISO_8859_1), "");
          default ->
              mutate(
                  Packing.compressed(Packing.COMPRESSIONS.get(random.nextInt(4)), sheet), random);
        };
    assertGraphOrRefusal(file, DEFAULTS);
  }

  private static byte[] storedGraph(Random random) throws IOException {
    if (random.nextInt(4) == 0) {
      String members =
          "member,group,cost\na,g,1\nb,g,2\nc,g,3\nd,g,%s\n".formatted(random.nextInt(9) / 2.0);
      return Graphs.bytes(
          Graphs.read("-", members, DEFAULTS.withGroups(true).withWeighted(true)).namedGraph(),
          GraphFormat.CPGR);
    }
    NamedGraph graph =
        random.nextInt(4) == 0
            ? NamedGraph.of(Generators.gnp(9, 0.5, random.nextLong()))
            : RoundTripTest.restructured(RoundTripTest.randomGraph(random.nextLong()));
    return Graphs.bytes(graph, GraphFormat.CPGR);
  }

  @Property(seed = "2", tries = TRIES / 8, shrinking = ShrinkingMode.OFF)
  void anyDamageToACpgrFileIsRefused(@ForAll Random random) throws IOException {
    byte[] file = storedGraph(random);
    byte[] damaged = mutate(file, random);
    if (!Arrays.equals(file, damaged)) {
      assertThatThrownBy(() -> Graphs.read("g.cpgr", damaged, DEFAULTS))
          .isInstanceOf(GraphFileException.class);
    }
  }

  @Property(seed = "3", tries = TRIES / 4, shrinking = ShrinkingMode.OFF)
  void cpgrFilesWithRightChecksums(@ForAll Random random) throws IOException {
    byte[] file = mutate(storedGraph(random), random);
    for (int end : new int[] {HEADER_BYTES, file.length - Integer.BYTES}) {
      if (end >= 0 && end + Integer.BYTES <= file.length) {
        CRC32 checksum = new CRC32();
        checksum.update(file, 0, end);
        ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(end, (int) checksum.getValue());
      }
    }
    assertGraphOrRefusal(file, DEFAULTS);
  }
}
