package org.cpgr.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Java of the page on Spark, which the other modules cannot compile. */
class SparkDocumentationTest {
  /** Imports, statements, and the block of text that must be their output. */
  private static final Pattern EXAMPLE =
      Pattern.compile("```java\\n((?:import .*\\n)*)((?s:.*?))```\\s*```text\\n((?s:.*?))```");

  @Test
  void everyExamplePrintsWhatThePageShows(@TempDir Path folder) throws Exception {
    String page = Files.readString(Path.of("../docs/spark.md")).replace("\r\n", "\n");
    List<MatchResult> examples = EXAMPLE.matcher(page).results().toList();
    assertThat(examples).isNotEmpty().hasSize(page.split("```java", -1).length - 1);
    SparkConf conf =
        new SparkConf()
            .set("spark.master", "local[2]")
            .set("spark.sql.warehouse.dir", folder.resolve("warehouse").toString());
    SparkSession spark =
        SparkSession.builder().config(CpgrSparkJob.withDefaults(conf)).getOrCreate();
    try {
      for (MatchResult example : examples) {
        String source =
            "%s public class Example { public static void run() throws Exception { %s } }"
                .formatted(example.group(1), example.group(2));
        assertThat(outputOf(source, folder)).isEqualToNormalizingNewlines(example.group(3));
      }
    } finally {
      spark.stop();
    }
  }

  private static String outputOf(String source, Path folder) throws Exception {
    String file = Files.writeString(folder.resolve("Example.java"), source).toString();
    String[] flags = {"-proc:none", "-cp", System.getProperty("java.class.path"), file};
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int status = ToolProvider.getSystemJavaCompiler().run(null, output, output, flags);
    assertThat(status).as(output.toString(UTF_8)).isZero();

    output.reset();
    PrintStream standardOut = System.out;
    URL[] classes = {folder.toUri().toURL()};
    try (var loader = new URLClassLoader(classes, SparkGraph.class.getClassLoader())) {
      System.setOut(new PrintStream(output, true, UTF_8));
      loader.loadClass("Example").getMethod("run").invoke(null);
    } finally {
      System.setOut(standardOut);
    }
    return output.toString(UTF_8);
  }
}
