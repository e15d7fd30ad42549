package org.cpgr.benchmarks.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs peers and heap-limited jobs as processes, so that a time limit can end them. */
public final class Processes {
  /** The exit code of a child that lacks its library. */
  static final int ABSENT = 3;

  /** A child's limit covers its start and the loading of its input, which take less than this. */
  static final int SECONDS_TO_LOAD = 15;

  private final Setup setup;

  /** A child failed, and not for want of time, heap or stack. The message is what it printed. */
  static final class CrashException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    CrashException(String errors) {
      super(errors);
    }
  }

  /** Prepares to run children, one at a time. */
  public Processes(Setup setup) {
    this.setup = setup;
  }

  /** Ends a child process with its result. */
  public static void reply(Timing timing) {
    System.out.println(timing.encoded());
    System.exit(0);
  }

  /** Runs a class whose {@code main} ends in {@link #reply}. */
  public Timing java(String heap, int limitSeconds, Class<?> main, Object... arguments)
      throws IOException {
    List<Object> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java"));
    command.addAll(List.of("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.add(main.getName());
    command.addAll(List.of(arguments));
    return run(limitSeconds, command);
  }

  Timing run(int limitSeconds, List<Object> command) throws IOException {
    Path output = setup.scratch("child-output");
    Path errors = setup.scratch("child-errors");
    Process process =
        new ProcessBuilder(command.stream().map(Object::toString).toList())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start();
    try {
      if (!process.waitFor(limitSeconds, TimeUnit.SECONDS)) {
        process.destroyForcibly().waitFor();
        return Timing.none("over " + (limitSeconds - SECONDS_TO_LOAD) + " s");
      }
    } catch (InterruptedException e) {
      process.destroyForcibly();
      throw new IllegalStateException(e);
    }
    if (process.exitValue() != 0) {
      return failure(process.exitValue(), Files.readString(errors));
    }
    // A library may print lines of its own before the reply.
    List<String> lines = Files.readAllLines(output);
    return Timing.parse(lines.get(lines.size() - 1));
  }

  private static Timing failure(int status, String errors) {
    if (errors.contains("StackOverflowError")) {
      return Timing.none("stack overflow");
    }
    if (errors.contains("MemoryError")) {
      return Timing.none("out of memory");
    }
    if (status != ABSENT) {
      throw new CrashException(errors);
    }
    System.err.print(errors);
    return Timing.ABSENT;
  }
}
