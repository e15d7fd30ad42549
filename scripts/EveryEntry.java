import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.cpgr.jgrapht.CompactGraph;
import org.cpgr.jgrapht.Cpgr;
import org.cpgr.jgrapht.GroupsBuilder;
import org.cpgr.jgrapht.RuleBuilder;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.graph.SimpleGraph;

/**
 * Enters the library by every door, and prints a line for each: its name, and "ok" or what it
 * threw. The argument is the jar of cpgr-algorithms, so that a new class is tried without being
 * listed.
 */
public class EveryEntry {
  private static final Set<Integer> LEFT = Set.of(0);
  private static final Set<Integer> RIGHT = Set.of(1);

  private interface Entry {
    void enter() throws Throwable;
  }

  public static void main(String[] args) throws Exception {
    report("restructure", () -> Cpgr.restructure(edge(false)).original().edgeSet().size());
    report("restructure sides", () -> Cpgr.restructure(edge(false), LEFT, RIGHT));
    report("project", () -> Cpgr.project(edge(false), LEFT));
    report("groups", () -> GroupsBuilder.undirected().addClique(List.of(0, 1, 2)).build());
    report("rule", () -> RuleBuilder.directed(List.of(0, 1)).lessThan(v -> v, v -> v).build());
    report("compact", () -> Graphs.addEdgeWithVertices(CompactGraph.undirected(), 0, 1));
    report("compact copy", () -> CompactGraph.copyOf(edge(true)).edgeSet().size());
    try (JarFile jar = new JarFile(args[0])) {
      jar.stream()
          .map(ZipEntry::getName)
          .filter(file -> file.matches(".*/Cpgr\\w+\\.class"))
          .map(file -> file.replace(".class", "").replace('/', '.'))
          .forEach(name -> report(name, () -> askEverything(create(Class.forName(name)))));
    }
  }

  private static void report(String name, Entry entry) {
    try {
      entry.enter();
      System.out.println(name + ": ok");
    } catch (Throwable thrown) {
      System.out.println(name + ": " + thrown);
    }
  }

  private static Graph<Integer, DefaultEdge> edge(boolean directed) {
    Graph<Integer, DefaultEdge> graph =
        directed
            ? new SimpleDirectedGraph<>(DefaultEdge.class)
            : new SimpleGraph<>(DefaultEdge.class);
    Graphs.addEdgeWithVertices(graph, 0, 1);
    return graph;
  }

  /** Reflection would link all constructors, and a caller's code links only the one it calls. */
  private static Object create(Class<?> algorithm) throws Throwable {
    var lookup = MethodHandles.publicLookup();
    var graph = edge(algorithm.getName().contains("Strong"));
    try {
      return lookup.findConstructor(algorithm, methodType(void.class, Graph.class)).invoke(graph);
    } catch (NoSuchMethodException needsSides) {
      return lookup
          .findConstructor(algorithm, methodType(void.class, Graph.class, Set.class, Set.class))
          .invoke(graph, LEFT, RIGHT);
    }
  }

  /** Calls each method that takes nothing, a vertex or two. */
  private static void askEverything(Object algorithm) throws Throwable {
    for (Method method : algorithm.getClass().getMethods()) {
      List<Class<?>> parameters = List.of(method.getParameterTypes());
      if (method.getDeclaringClass() != Object.class
          && !Modifier.isStatic(method.getModifiers())
          && parameters.size() <= 2
          && parameters.stream().allMatch(Object.class::equals)) {
        var type = methodType(method.getReturnType(), parameters);
        MethodHandles.publicLookup()
            .findVirtual(algorithm.getClass(), method.getName(), type)
            .bindTo(algorithm)
            .invokeWithArguments(List.of(0, 1).subList(0, parameters.size()));
      }
    }
  }
}
