package org.cpgr.alg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs each Java block of the manual: imports on top, then statements. If a block
 * marked {@code text} follows at once, it must be what the code prints.
 */
class DocumentationTest {
  private static final List<String> PAGES = List.of("docs/jgrapht.md", "docs/groups.md");
  private static final Pattern BLOCK =
      Pattern.compile("```java\\n((?s:.*?))```(?:\\s*```text\\n((?s:.*?))```)?");

  @TestFactory
  List<DynamicTest> everyJavaBlockRuns(@TempDir Path scratch) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    List<String> pages = new ArrayList<>(PAGES);
    try (var frontPages = Files.newDirectoryStream(Path.of(".."), "README*.md")) {
      frontPages.forEach(page -> pages.add(page.getFileName().toString()));
    }
    for (String page : pages) {
      String text = Files.readString(Path.of("..", page)).replace("\r\n", "\n");
      List<MatchResult> blocks = BLOCK.matcher(text).results().toList();
      assertThat(blocks).as("Java blocks in " + page).isNotEmpty();
      for (MatchResult block : blocks) {
        long line = text.substring(0, block.start()).lines().count() + 1;
        tests.add(dynamicTest(page + ":" + line, () -> check(block, scratch)));
      }
    }
    return tests;
  }

  private static void check(MatchResult block, Path scratch) throws Exception {
    Path folder = Files.createTempDirectory(scratch, "block");
    compile(block.group(1), folder);
    String printed = run(folder);
    if (block.group(2) != null) {
      assertThat(printed).isEqualToNormalizingNewlines(block.group(2));
    }
  }

  private static void compile(String code, Path folder) throws IOException {
    Map<Boolean, String> isImport =
        code.lines()
            .collect(
                Collectors.partitioningBy(
                    line -> line.startsWith("import "), Collectors.joining("\n")));
    Path source = folder.resolve("Block.java");
    Files.writeString(
        source,
        "%s%npublic class Block { public static void run() throws Exception {%n%s%n}}"
            .formatted(isImport.get(true), isImport.get(false)));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] arguments = {
      "-encoding", "UTF-8", "-cp", System.getProperty("java.class.path"), source.toString()
    };
    int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments);
    assertThat(status).as(errors.toString(UTF_8)).isZero();
  }

  private static String run(Path folder) throws IOException, ReflectiveOperationException {
    PrintStream standardOut = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    URL[] classPath = {folder.toUri().toURL()};
    try (var loader = new URLClassLoader(classPath, DocumentationTest.class.getClassLoader())) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      loader.loadClass("Block").getMethod("run").invoke(null);
    } finally {
      System.setOut(standardOut);
    }
    return printed.toString(UTF_8);
  }
}
