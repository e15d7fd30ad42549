package org.cpgr.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cpgr.io.Graphs.DEFAULTS;
import static org.cpgr.io.Graphs.read;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cpgr.io.text.Setting;
import org.junit.jupiter.api.Test;

/** A library user's messages speak of the library, and a command user's of flags. */
class SettingTest {
  private static final Pattern FLAG_IN_A_STRING =
      Pattern.compile("\"(?:[^\"\\n]*[ (])?--[a-z][^\"\\n]*\"");

  /** The first argument of Setting.either is for the command alone. */
  private static final Pattern FOR_THE_COMMAND =
      Pattern.compile("either\\((?:[^\",]|\"[^\"]*\")*,");

  @Test
  void noMessageSpellsAFlagItself() throws IOException {
    List<String> found = new ArrayList<>();
    try (Stream<Path> tree = Files.walk(Path.of("src", "main", "java"))) {
      List<Path> files = tree.filter(Files::isRegularFile).toList();
      assertThat(files).anyMatch(file -> file.endsWith("Setting.java"));
      for (Path file : files) {
        String code = FOR_THE_COMMAND.matcher(Files.readString(file)).replaceAll("");
        // Only the command can reach the language of rules, so its messages may name flags.
        if (!file.endsWith("Setting.java") && !file.getParent().endsWith("rules")) {
          FLAG_IN_A_STRING.matcher(code).results().forEach(hit -> found.add(file + hit.group()));
        }
      }
    }
    assertThat(found).isEmpty();
  }

  @Test
  void eachSettingNamesAMethodThatExists() {
    List<String> methods = Stream.of(ReadOptions.class.getMethods()).map(Method::getName).toList();
    for (Setting setting : Setting.values()) {
      assertThat(setting.toString().replaceAll("ReadOptions\\.|\\(.*", "")).isIn(methods);
    }
  }

  @Test
  void aNameThatLooksLikeAFlagIsLeftAlone() throws IOException {
    String text = "<NUMBER OF NODES> 2\n<END OF METADATA>\n~ from to --header\n1 2 3\n";
    assertThatThrownBy(() -> read("--format", text, DEFAULTS.withWeight("--sheet")))
        .hasMessage(
            "--format: the links have no value '--sheet'; pass ReadOptions.withWeight with one of"
                + " '--header'");
    Setting.nameAsFlagsDuring(
        () ->
            assertThatThrownBy(() -> read("-", text, DEFAULTS.withWeight("ReadOptions.withSheet")))
                .hasMessageContaining("'ReadOptions.withSheet'; pass --weight with"));
    assertThat(Setting.WEIGHT.with("a \"b\"")).isEqualTo("ReadOptions.withWeight(\"a \\\"b\\\"\")");
  }
}
