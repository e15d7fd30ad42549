package org.cpgr.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the rules for modules and packages, by reading the compiled classes. */
class ArchitectureTest {
  private static final List<String> FOLDERS =
      List.of("cpgr-core", "cpgr-jgrapht", "algorithms", "cpgr-io", "cpgr-cli");
  private static final Pattern CLASS_NAME = Pattern.compile("(?:org|java)/[\\w/$]+");

  private static final Pattern COMMON_TYPES =
      Pattern.compile(
          "org\\.cpgr\\.(core\\.(HubGraph|GraphKind|CpgrOptions|ProgressListener|\\w+Exception)"
              + "|io\\.(MatchingRule|RepeatRule)"
              + "|jgrapht\\.(RestructuredGraph|CompactGraph|ImpliedEdge|Node|Arc))(\\$.*)?");

  /** For each of our classes, the classes that its class file names. */
  private static final Map<String, Set<String>> USES = new HashMap<>();

  @BeforeAll
  static void readClasses() throws IOException {
    for (String folder : FOLDERS) {
      Path root = classesOf(folder);
      try (Stream<Path> files = Files.walk(root.resolve("org"))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
          String name = root.relativize(file).toString().replaceAll("\\.class$", "");
          USES.put(
              name.replace(File.separatorChar, '.'),
              CLASS_NAME
                  .matcher(Files.readString(file, ISO_8859_1))
                  .results()
                  .map(match -> match.group().replace('/', '.'))
                  .collect(Collectors.toSet()));
        }
      }
    }
  }

  private static Path classesOf(String folder) {
    return Path.of("..", folder, "target", "classes");
  }

  private static ModuleDescriptor moduleOf(String folder) throws IOException {
    try (InputStream in = Files.newInputStream(classesOf(folder).resolve("module-info.class"))) {
      return ModuleDescriptor.read(in);
    }
  }

  private static List<String> exportsOf(String folder) throws IOException {
    return moduleOf(folder).exports().stream()
        .filter(export -> !export.isQualified())
        .map(ModuleDescriptor.Exports::source)
        .toList();
  }

  private static List<Class<?>> exportedTypes() throws IOException, ClassNotFoundException {
    List<String> packages = new ArrayList<>();
    for (String folder : FOLDERS) {
      packages.addAll(exportsOf(folder));
    }
    List<Class<?>> types = new ArrayList<>();
    for (String name : USES.keySet()) {
      if (packages.contains(name.substring(0, name.lastIndexOf('.')))) {
        types.add(Class.forName(name, false, ArchitectureTest.class.getClassLoader()));
      }
    }
    types.removeIf(type -> !isVisible(type));
    return types;
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  @ParameterizedTest
  @CsvSource({
    "cpgr-core, org.cpgr.core, org.jspecify|it.unimi.dsi.fastutil.core",
    "cpgr-jgrapht, org.cpgr.jgrapht, org.cpgr.core|org.jgrapht.core|it.unimi.*",
    "algorithms, org.cpgr.alg, org.cpgr.(core|jgrapht)|org.jgrapht.core|org.jheaps|it.unimi.*",
    "cpgr-io, org.cpgr.io, org.cpgr.(core|jgrapht)|(?!org.cpgr|info.picocli|org.apache.spark).*",
    "cpgr-cli, org.cpgr.cli, org.cpgr.*|info.picocli|com.fasterxml.*|java.*"
  })
  void aModuleRequiresOnlyWhatIsBelowIt(String folder, String name, String allowed)
      throws IOException {
    ModuleDescriptor module = moduleOf(folder);

    assertThat(module.name()).isEqualTo(name);
    assertThat(module.requires())
        .allMatch(required -> required.name().matches("java.base|" + allowed));
    assertThat(module.packages()).allMatch(each -> each.startsWith(name));
  }

  @Test
  void onlyTheFixedPackagesAreExported() throws IOException {
    assertThat(exportsOf("cpgr-core")).containsOnly("org.cpgr.core");
    assertThat(exportsOf("cpgr-jgrapht")).containsOnly("org.cpgr.jgrapht");
    assertThat(exportsOf("algorithms"))
        .containsOnly(
            "org.cpgr.alg.connectivity",
            "org.cpgr.alg.matching",
            "org.cpgr.alg.scoring",
            "org.cpgr.alg.shortestpath");
    assertThat(exportsOf("cpgr-io")).containsOnly("org.cpgr.io");
    assertThat(exportsOf("cpgr-cli")).isEmpty();
  }

  @Test
  void kernelsKnowNoJGraphTType() throws IOException, ClassNotFoundException {
    List<String> entryPoints =
        exportedTypes().stream()
            .map(Class::getName)
            .filter(name -> name.startsWith("org.cpgr.alg."))
            .toList();
    List<String> kernels = entryPoints.stream().filter(name -> !name.contains(".Cpgr")).toList();

    assertThat(kernels).contains("org.cpgr.alg.scoring.Betweenness");
    assertThat(reachableFrom(kernels)).noneMatch(name -> name.contains("jgrapht"));
    assertThat(reachableFrom(entryPoints)).contains("org.jgrapht.Graph");
  }

  /**
   * The exported package of a module is both its top and its bottom: it calls the internal
   * packages, and it holds the few types in which they all speak. Those types are left out here.
   */
  @Test
  void packagesDependOneWayOnly() {
    Graph<String, DefaultEdge> dependencies = dependencies(ArchitectureTest::packageOf);

    assertThat(dependencies.containsEdge("org.cpgr.cli", "org.cpgr.cli.command")).isTrue();
    assertThat(new KosarajuStrongConnectivityInspector<>(dependencies).stronglyConnectedSets())
        .filteredOn(cycle -> cycle.size() > 1)
        .isEmpty();
  }

  /** A topic is a package of the algorithms together with all the packages below it. */
  @Test
  void aTopicUsesOnlyTheTopicsOfLowerLayers() {
    Map<String, Integer> layers =
        Map.of(
            "util", 0,
            "handover", 1,
            "search", 1,
            "reduction", 2,
            "connectivity", 3,
            "matching", 4,
            "shortestpath", 4,
            "scoring", 5);
    Graph<String, DefaultEdge> topics =
        dependencies(name -> name.startsWith("org.cpgr.alg.") ? name.split("\\.", -1)[3] : "");
    topics.removeVertex("");

    assertThat(topics.vertexSet()).containsExactlyInAnyOrderElementsOf(layers.keySet());
    assertThat(topics.edgeSet())
        .allMatch(
            use -> layers.get(topics.getEdgeSource(use)) > layers.get(topics.getEdgeTarget(use)));
  }

  private static Graph<String, DefaultEdge> dependencies(UnaryOperator<String> partOf) {
    Graph<String, DefaultEdge> graph = new SimpleDirectedGraph<>(DefaultEdge.class);
    USES.forEach(
        (name, used) ->
            used.stream()
                .filter(other -> USES.containsKey(other) && !COMMON_TYPES.matcher(other).matches())
                .map(partOf)
                .filter(part -> !part.equals(partOf.apply(name)))
                .forEach(part -> Graphs.addEdgeWithVertices(graph, partOf.apply(name), part)));
    return graph;
  }

  /** The Spark jar is no module, so no compiler keeps it out. It is built later than this test. */
  @Test
  void sparkUsesOnlyTheApiAndTheInternalPackagesThatAreMeantForIt() throws IOException {
    Set<String> used = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Path.of("..", "cpgr-spark", "src", "main", "java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Pattern.compile("(org\\.cpgr[a-z.]+)\\.[A-Z]")
            .matcher(Files.readString(file))
            .results()
            .forEach(match -> used.add(match.group(1)));
      }
    }
    used.remove("org.cpgr.spark");
    for (String folder : List.of("cpgr-core", "algorithms", "cpgr-io")) {
      exportsOf(folder).forEach(used::remove);
    }

    assertThat(used)
        .containsExactly(
            "org.cpgr.alg.scoring.measure",
            "org.cpgr.alg.shortestpath.allpairs",
            "org.cpgr.core.storage",
            "org.cpgr.core.util",
            "org.cpgr.io.text",
            "org.cpgr.io.weights");
  }

  private static String packageOf(String name) {
    return name.substring(0, name.lastIndexOf('.'));
  }

  @Test
  void onlyTheDenseKernelsAndWhatChoosesThemKnowOfBitMatrices() {
    assertThat(USES.keySet())
        .filteredOn(
            name ->
                name.matches("org.cpgr.(alg|jgrapht|cli).*")
                    && USES.get(name).contains("org.cpgr.core.storage.BitGraph"))
        .isNotEmpty()
        .allMatch(
            name ->
                name.matches(
                    ".*\\.(Dense\\w+|DistanceEngine|Augmenter|Product|ComponentLabels|OneSideReader)"));
  }

  private static Set<String> reachableFrom(List<String> classes) {
    Set<String> reached = new TreeSet<>(classes);
    Deque<String> pending = new ArrayDeque<>(classes);
    while (!pending.isEmpty()) {
      USES.getOrDefault(pending.pop(), Set.of()).stream()
          .filter(reached::add)
          .forEach(pending::add);
    }
    return reached;
  }

  @ParameterizedTest
  @CsvSource({
    "org.cpgr.(core|jgrapht|alg).*, java.nio.file.*|java.io.(File|RandomAccessFile).*",
    "org.cpgr.cli.*, org.jgrapht.Graph|org.cpgr.(core|jgrapht)[.][a-z]+[.].*|.*[.]kernel[.].*",
    "org.cpgr.*, java.net.(Socket|ServerSocket|URL|http).*"
  })
  void aLayerKeepsToItsJob(String layer, String forbidden) {
    List<String> classes = USES.keySet().stream().filter(name -> name.matches(layer)).toList();

    assertThat(classes)
        .isNotEmpty()
        .allSatisfy(
            name -> assertThat(USES.get(name)).as(name).noneMatch(used -> used.matches(forbidden)));
  }

  @Test
  void exportedClassesAreFinalAndShowNoMutableField() throws IOException, ClassNotFoundException {
    for (Class<?> type : exportedTypes()) {
      assertThat(type.isInterface() || type.isEnum() || Modifier.isFinal(type.getModifiers()))
          .as(type + " is final")
          .isTrue();
      assertThat(type.getFields())
          .allMatch(field -> Modifier.isFinal(field.getModifiers()) && !field.getType().isArray());
    }
  }

  @Test
  void theCommandCarriesNeitherSparkNorAPeerLibrary() {
    for (String name :
        List.of(
            "org.apache.spark.SparkConf",
            "org.graph4j.Graph",
            "it.unimi.dsi.webgraph.ImmutableGraph")) {
      assertThatThrownBy(() -> Class.forName(name)).isInstanceOf(ClassNotFoundException.class);
    }
  }
}
