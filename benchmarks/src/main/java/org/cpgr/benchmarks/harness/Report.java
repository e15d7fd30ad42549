package org.cpgr.benchmarks.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** Stores tables and charts, and on request puts them in the manual in place of the old ones. */
public final class Report {
  private final Path results;
  private final Path docs;
  private final Path readme;
  private final boolean publish;

  /** Prepares to write to the working tree. */
  public Report(Path root, boolean publish) throws IOException {
    this.results = Files.createDirectories(root.resolve("benchmarks/target/results"));
    this.docs = root.resolve("docs");
    this.readme = root.resolve("README.md");
    this.publish = publish;
  }

  /** Stores a table, which in the manual follows the comment that holds its name. */
  public void add(String name, Table table) throws IOException {
    System.out.println();
    Files.writeString(results.resolve(name + ".md"), table.toString());
    if (publish) {
      Path page = pageOf(name);
      Files.writeString(page, replaceSection(Files.readString(page), name, table.toString()));
    }
  }

  void add(String name, TimeChart chart) throws IOException {
    Path file = results.resolve(name + ".png");
    chart.write(file);
    if (publish) {
      Files.copy(
          file, pageOf(name).resolveSibling(name + ".png"), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** Rewrites the row of the two summaries that starts with the title, if there is one. */
  void addHeadline(String title, List<String> cells) throws IOException {
    if (publish) {
      String start = "| " + title + " | ";
      String row = start + String.join(" | ", cells) + " |";
      for (Path page : List.of(readme, docs.resolve("performance.md"))) {
        List<String> lines = Files.readAllLines(page);
        Files.write(page, lines.stream().map(line -> line.startsWith(start) ? row : line).toList());
      }
    }
  }

  /** Figures that leave a peer out would flatter, so they are not published. */
  public void requirePeers(List<Timing> peers) {
    if (publish && peers.stream().anyMatch(Timing::isAbsent)) {
      throw new IllegalStateException(
          "publishing needs every peer; see docs/maintainers/benchmarks.md");
    }
  }

  private static String openingOf(String name) {
    return "<!-- " + name + " -->\n";
  }

  /** Returns the page of the manual that has the section for a table. */
  private Path pageOf(String name) throws IOException {
    try (Stream<Path> files = Files.walk(docs)) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        if (Files.readString(page).contains(openingOf(name))) {
          return page;
        }
      }
    }
    throw new IllegalStateException("no page has a section marked " + openingOf(name));
  }

  private static String replaceSection(String page, String name, String text) {
    String opening = openingOf(name);
    int start = page.indexOf(opening);
    int end = page.indexOf("<!-- end -->", start);
    if (end < 0) {
      throw new IllegalStateException("the section " + name + " has no end");
    }
    return page.substring(0, start) + opening + "\n" + text + "\n" + page.substring(end);
  }
}
