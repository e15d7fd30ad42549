package org.cpgr.benchmarks;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** Today's suites over the library of some tree, loaded and compiled apart from everything else. */
final class Build implements AutoCloseable {
  private final URLClassLoader loader;

  /** Loads this run's class path, but for the library, which comes from the built {@code tree}. */
  Build(Path root, Path tree) throws IOException {
    List<URL> classPath = new ArrayList<>();
    for (String name : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path entry = Path.of(name);
      if (entry.toFile().getName().startsWith("cpgr-") && entry.startsWith(root.toRealPath())) {
        entry = tree.resolve(root.toRealPath().relativize(entry)).resolveSibling("classes");
      }
      classPath.add(entry.toUri().toURL());
    }
    loader =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    // Were both sides the same library, no comparison could fail.
    URL library = loader.findResource("org/cpgr/core/HubGraph.class");
    if (library == null
        || !library.toString().startsWith(tree.resolve("cpgr-core").toUri().toURL().toString())) {
      throw new IllegalStateException("the library is not that of " + tree + ": " + library);
    }
  }

  /**
   * Returns the jobs of a row, by column.
   *
   * @throws LinkageError if they need something that this library does not have yet
   */
  @SuppressWarnings("unchecked") // That is the type of Suites.ownJobs.
  Map<String, DoubleSupplier> jobs(String suite, String row) {
    try {
      return (Map<String, DoubleSupplier>)
          loader
              .loadClass(Suites.class.getName())
              .getMethod("ownJobs", String.class, String.class)
              .invoke(null, suite, row);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof LinkageError missing) {
        throw missing;
      }
      throw new IllegalStateException(suite + " fails on " + row, e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
