package org.cpgr.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Keeps the manual true: its Java compiles and prints what the page shows, its commands run, and
 * its links lead somewhere. The Java of the page on Spark is run in that module.
 */
class DocumentationTest {
  private static final Path ROOT = Path.of("..");

  /** Imports and then statements. A block of text that follows at once is their output. */
  private static final Pattern JAVA_BLOCK =
      Pattern.compile("```java\\n((?s:.*?))```(?:\\s*```text\\n((?s:.*?))```)?");

  /** A command on an example file. After a prompt, the lines below it are part of its output. */
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?m)^(?:\\$ \\./cpgr (\\w+ examples/.*)\\n((?:(?!\\$ |```).*\\n)*)"
              + "|\\./cpgr (\\w+ examples/[^#\\n]*))");

  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|\\S+");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

  private static List<Path> pages() throws IOException {
    try (Stream<Path> top = Files.list(ROOT);
        Stream<Path> docs = Files.walk(ROOT.resolve("docs"));
        Stream<Path> examples = Files.list(ROOT.resolve("examples"))) {
      return Stream.of(top, docs, examples)
          .flatMap(paths -> paths)
          .filter(path -> path.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  private static String textOf(Path page) throws IOException {
    return Files.readString(page).replace("\r\n", "\n");
  }

  private interface Check {
    void of(MatchResult match, Path folder) throws Exception;
  }

  /** Makes a test for each match. Those of a page share a folder with a copy of the examples. */
  private static List<DynamicTest> testsFor(
      List<Path> pages, Pattern pattern, Path scratch, Check check) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages) {
      String text = textOf(page);
      Path folder = Files.createTempDirectory(scratch, "page");
      Path examples = Files.createDirectory(folder.resolve("examples"));
      try (Stream<Path> files = Files.list(ROOT.resolve("examples"))) {
        for (Path file : files.toList()) {
          Files.copy(file, examples.resolve(file.getFileName()));
        }
      }
      for (MatchResult match : pattern.matcher(text).results().toList()) {
        long line = text.substring(0, match.start()).lines().count() + 1;
        tests.add(dynamicTest(ROOT.relativize(page) + ":" + line, () -> check.of(match, folder)));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  @TestFactory
  List<DynamicTest> everyJavaBlockRuns(@TempDir Path scratch) throws IOException {
    List<Path> pages = pages().stream().filter(page -> !page.endsWith("spark.md")).toList();
    return testsFor(pages, JAVA_BLOCK, scratch, DocumentationTest::checkJava);
  }

  @TestFactory
  List<DynamicTest> everyCommandOnAnExampleRuns(@TempDir Path scratch) throws IOException {
    return testsFor(pages(), COMMAND, scratch, DocumentationTest::checkCommand);
  }

  @Test
  void everyLinkLeadsToAPageAndASection() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      for (MatchResult link : LINK.matcher(textOf(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null && !sectionsOf(target).contains(link.group(2)))) {
          broken.add(ROOT.relativize(page) + " " + link.group().substring(1));
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  private static List<String> sectionsOf(Path page) throws IOException {
    return textOf(page)
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.replaceAll("[^\\p{L}\\p{N} _-]", "").strip().replace(' ', '-'))
        .map(line -> line.toLowerCase(Locale.ROOT))
        .toList();
  }

  private static void checkCommand(MatchResult command, Path folder) {
    boolean showsOutput = command.group(1) != null;
    Object[] arguments =
        WORD.matcher(command.group(showsOutput ? 1 : 3))
            .results()
            .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 0))
            .map(word -> word.matches("[\\w/-]+(\\.[a-z]\\w+)+") ? folder.resolve(word) : word)
            .toArray();
    Run run = Run.of(arguments);
    assertThat(run.exit()).as(run.err()).isZero();
    if (showsOutput) {
      String printed = (run.out() + run.err()).replace(folder + File.separator, "");
      assertThat(printed.lines()).containsAll(command.group(2).strip().lines().toList());
    }
  }

  private static void checkJava(MatchResult block, Path folder) throws Exception {
    // A JVM cannot change its working directory, so relative paths are moved into the folder.
    String inFolder = "Path.of(\"" + folder.toString().replace('\\', '/') + "\", \"";
    Path classes = Files.createTempDirectory(folder, "block");
    compile(block.group(1).replace("Path.of(\"", inFolder), classes);
    String printed = run(classes);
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
