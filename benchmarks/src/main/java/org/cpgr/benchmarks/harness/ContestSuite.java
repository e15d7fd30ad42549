package org.cpgr.benchmarks.harness;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** Runs a {@link Contest}. */
public final class ContestSuite implements Suite {
  private final String name;
  private final Contest contest;
  private final Setup setup;
  private final PeerRunner runner;

  /**
   * Prepares to run the contest.
   *
   * @param name that of the chart's file, and of the section in docs/performance.md
   * @param peerMain the class whose {@code main}, given {@code CONTEST PEER INPUT EFFORT}, finds
   *     this suite again and calls {@link #replyAsPeer}
   */
  public ContestSuite(String name, Contest contest, Setup setup, Class<?> peerMain) {
    this.name = name;
    this.contest = contest;
    this.setup = setup;
    this.runner = new PeerRunner(name, setup, peerMain);
  }

  @Override
  public void run(Report report) throws IOException {
    List<Standing> standings = new ArrayList<>();
    TimeChart chart = new TimeChart(contest.title());
    Table table = null;
    for (String input : ownRows()) {
      Entry entry = contest.entries().apply(input);
      if (table == null) {
        table = newTable(entry);
        entry.jobs().values().forEach(job -> Stopwatch.warm(setup.effort(), job));
      }
      Standing standing = measure(input, entry);
      report.requirePeers(standing.peers());
      standings.add(standing);
      addRow(table, entry, standing);
      chart.add(standing);
    }
    if (table != null) {
      Means means = new Means(standings, contest.counted());
      if (means.exist()) {
        table.note(means.note());
        report.addHeadline(contest.title(), means.headline());
      }
      report.add(name, table);
      report.add(name, chart);
    }
  }

  @Override
  public List<String> ownRows() {
    return setup.select(
        Stream.concat(contest.counted().stream(), contest.uncounted().stream()).toList());
  }

  @Override
  public Map<String, DoubleSupplier> ownJobs(String row) {
    return contest.entries().apply(row).jobs();
  }

  /** In a Java peer's own process: times it, and ends the process with the result. */
  public void replyAsPeer(String peerName, String input) throws ReflectiveOperationException {
    Peer peer =
        contest.peers().stream().filter(p -> p.name().equals(peerName)).findAny().orElseThrow();
    peer.reply(input, setup.effort());
  }

  private Standing measure(String input, Entry entry) throws IOException {
    List<Timing> unchecked = new ArrayList<>();
    for (Peer peer : contest.peers()) {
      unchecked.add(runner.time(peer, input, entry));
    }
    Map<String, Timing> ours = entry.time(setup.effort(), input);
    double answer = Objects.requireNonNull(ours.get(Entry.TOTAL)).answer();
    List<Timing> peers = new ArrayList<>();
    for (int i = 0; i < unchecked.size(); i++) {
      peers.add(entry.judge(contest.peers().get(i), input, unchecked.get(i), answer));
    }
    if (peers.stream().anyMatch(Timing::exists)
        && peers.stream().allMatch(peer -> !peer.remark().isEmpty())) {
      throw new IllegalStateException("no peer confirms our answer on " + input);
    }
    return new Standing(input, peers, ours);
  }

  private Table newTable(Entry entry) {
    return new Table(
        "ms",
        contest.peers().stream().map(Peer::name).toList(),
        entry.headings().stream().map(heading -> stressed(heading, heading)).toList(),
        "vs JGraphT",
        "vs fastest other",
        entry.headings().contains(Entry.ON_G) ? List.of("from hubs") : List.of());
  }

  private static void addRow(Table table, Entry entry, Standing standing) {
    List<Object> ours = new ArrayList<>();
    for (String heading : entry.headings()) {
      ours.add(
          stressed(
              heading, Objects.requireNonNullElse(entry.fact(heading), standing.ours(heading))));
    }
    boolean hasHubs = entry.headings().contains(Entry.ON_G);
    table.row(
        standing.input(),
        standing.peers(),
        ours,
        Table.times(standing.gainOverJGraphT()),
        Table.times(standing.gainOverOtherPeers()),
        hasHubs ? List.of(Table.times(standing.gainFromHubs())) : List.of());
  }

  private static Object stressed(String heading, Object cell) {
    return heading.equals(Entry.TOTAL) ? "**" + cell + "**" : cell;
  }
}
