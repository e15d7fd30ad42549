package org.cpgr.benchmarks.harness;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Another library that does the task of a {@link Contest}, in a process of its own. */
public final class Peer {
  private static final int ALL_SOURCES = Integer.MAX_VALUE;

  /** How a Java library does the task. */
  public interface Program {
    /** Builds the library's graph, which is not timed, and returns the job, which is. */
    DoubleSupplier prepare(Question question) throws ReflectiveOperationException;
  }

  private final String name;
  private final @Nullable Program program;
  private final String pythonFunction;
  private final Map<String, String> faults = new HashMap<>();
  private String heap = "1500m";
  private int sampleSize = ALL_SOURCES;
  private Predicate<String> takes = input -> true;
  private int mostSeconds = Integer.MAX_VALUE;

  private Peer(String name, @Nullable Program program, String pythonFunction) {
    this.name = name;
    this.program = program;
    this.pythonFunction = pythonFunction;
  }

  /** Returns a Java library. */
  public static Peer java(String name, Program program) {
    return new Peer(name, program, "");
  }

  /** Returns a Java library that only {@code --heavy-peers} builds, from {@code src/heavy}. */
  public static Peer heavy(String name, String programClass) {
    return java(
        name,
        question ->
            Class.forName(programClass)
                .asSubclass(Program.class)
                .getConstructor()
                .newInstance()
                .prepare(question));
  }

  /** Returns a native library, given as {@code module.function} of {@code benchmarks/peers}. */
  public static Peer python(String name, String function) {
    return new Peer(name, null, function);
  }

  /** Gives a Java library another heap than 1.5 GB. */
  public Peer heap(String size) {
    heap = size;
    return this;
  }

  /** Asks only for about so many {@linkplain Question#sources sources}, and scales the time up. */
  public Peer sampling(int sources) {
    sampleSize = sources;
    return this;
  }

  /**
   * Lists a known fault, in the words that the table shows. Any wrong answer or crash that is not
   * listed ends the run. The time of a wrong answer counts as if it were right.
   */
  public Peer faultOn(String input, String fault) {
    faults.put(input, fault);
    return this;
  }

  /** Runs it only on some inputs; the table says "not run" for the others. */
  public Peer only(Predicate<String> inputs) {
    takes = inputs;
    return this;
  }

  /** Gives it a shorter time limit than that of the {@link Effort}. */
  public Peer limit(int seconds) {
    mostSeconds = seconds;
    return this;
  }

  /** In a Java library's own process: times it, and ends the process with the result. */
  public void reply(String input, Effort effort) throws ReflectiveOperationException {
    try {
      Processes.reply(Stopwatch.warmAndTime(effort, prepare(input)));
    } catch (ClassNotFoundException notBuilt) {
      System.exit(Processes.ABSENT);
    }
  }

  boolean takes(String input) {
    return takes.test(input);
  }

  int limitSeconds(Effort effort) {
    return Math.min(mostSeconds, effort.peerLimitSeconds);
  }

  String name() {
    return name;
  }

  boolean isJava() {
    return program != null;
  }

  String heap() {
    return heap;
  }

  String pythonFunction() {
    return pythonFunction;
  }

  boolean samples() {
    return sampleSize != ALL_SOURCES;
  }

  Question question(String input) {
    return new Question(input, sampleSize);
  }

  DoubleSupplier prepare(String input) throws ReflectiveOperationException {
    return Objects.requireNonNull(program).prepare(question(input));
  }

  Timing checked(String input, Timing timing, double expected) {
    return !timing.exists() || timing.answers(expected)
        ? timing
        : timing.remarking(
            listedFault(input, "answers " + timing.answer() + ", and we " + expected));
  }

  /** Returns the fault that explains what happened on the input, or ends the run. */
  String listedFault(String input, String happened) {
    String fault = faults.get(input);
    if (fault == null) {
      throw new IllegalStateException(
          "on %s, %s %s%nFind out who is wrong; if it is the peer, list that with Peer.faultOn"
              .formatted(input, name, happened));
    }
    return fault;
  }
}
