package org.cpgr.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Stores tables and charts, and on request puts them in the manual in place of the old ones. */
final class Report {
  private final Path results;
  private final Path docs;
  private final boolean publish;

  Report(Path root, boolean publish) throws IOException {
    this.results = Files.createDirectories(root.resolve("benchmarks/target/results"));
    this.docs = root.resolve("docs");
    this.publish = publish;
  }

  void add(String name, Table table) throws IOException {
    System.out.println();
    Files.writeString(results.resolve(name + ".md"), table.toString());
    if (publish) {
      Path page = docs.resolve("performance.md");
      Files.writeString(page, replaceSection(Files.readString(page), name, table.toString()));
    }
  }

  void add(String name, TimeChart chart) throws IOException {
    Path file = results.resolve(name + ".png");
    chart.write(file);
    if (publish) {
      Files.copy(file, docs.resolve(name + ".png"), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private static String replaceSection(String page, String name, String text) {
    String opening = "<!-- " + name + " -->\n";
    int start = page.indexOf(opening);
    int end = page.indexOf("<!-- end -->", start);
    if (start < 0 || end < 0) {
      throw new IllegalStateException("the page has no section marked " + opening);
    }
    return page.substring(0, start) + opening + "\n" + text + "\n" + page.substring(end);
  }
}
