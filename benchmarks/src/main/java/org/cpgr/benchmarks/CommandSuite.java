package org.cpgr.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cpgr.benchmarks.harness.Effort;
import org.cpgr.benchmarks.harness.Report;
import org.cpgr.benchmarks.harness.Table;
import org.cpgr.benchmarks.harness.Timing;

/** The command as a user meets it, each time in a new JVM: start-up, and reading speed. */
final class CommandSuite {
  private static final String LARGE_GRAPH = "gnp:1000000:0.00002";

  private final Effort effort;
  private final Path root;

  CommandSuite(Effort effort, Path root) {
    this.effort = effort;
    this.root = root;
  }

  void run(Report report) throws IOException {
    Table table = new Table("`./cpgr …`", "ms", "million edges a second");
    for (String arguments : List.of("--version", "apsp examples/transit.csv")) {
      double fastest = Double.POSITIVE_INFINITY;
      for (int round = 0; round <= effort.rounds; round++) {
        long start = System.nanoTime();
        cpgr(arguments);
        fastest = Math.min(fastest, (double) (System.nanoTime() - start) / 1e6);
      }
      table.row("`" + arguments + "`, the whole process", fastest, "");
    }
    for (String extension : effort.select(List.of("mtx", "txt", "csv", "mtx.gz", "cpgr"))) {
      String file = "benchmarks/target/large." + extension;
      double edges = number(cpgr("generate " + LARGE_GRAPH + " --json -o " + file), "edges");
      double fastest = Double.POSITIVE_INFINITY;
      for (int round = 0; round < effort.rounds; round++) {
        String json = cpgr("info --json " + file);
        Timing reading = new Timing(number(json, "read"), number(json, "edges"));
        fastest = Math.min(fastest, reading.require(edges, file).millis());
      }
      Files.delete(root.resolve(file));
      table.row("`info large." + extension + "`, reading", fastest, edges / fastest / 1e3);
    }
    report.add("command", table);
  }

  private String cpgr(String arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(root.resolve("cpgr").toString()));
    command.addAll(List.of(arguments.split(" ", -1)));
    Process process =
        new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IllegalStateException("cpgr " + arguments + " failed: " + output);
    }
    return output;
  }

  private static double number(String json, String key) {
    Matcher value = Pattern.compile('"' + key + "\": *(\\d+)").matcher(json);
    if (!value.find()) {
      throw new IllegalStateException("no " + key + " in " + json);
    }
    return Double.parseDouble(value.group(1));
  }
}
