package org.cpgr.io.text;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.parallel.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Parses the blocks of a text on several threads, and hands over the results in order. In each
 * round, one task reads the blocks of the next round, one hands over the results of the last, and
 * the others parse. The rounds do not depend on the threads, so neither does the result, nor which
 * fault is reported.
 *
 * @param <B> what a block is parsed into; each is used many times
 */
public final class BlockPipeline<B> {
  private static final int BLOCKS_A_ROUND = 16;

  /** Fills a batch from the rows of one block. */
  @FunctionalInterface
  public interface Parser<B> {
    /** Lines count from 1 in each block. The first block holds the whole head of the text. */
    void parse(RowCursor rows, boolean isFirstBlock, B batch) throws IOException;
  }

  /** One block of text, with the batch that it is parsed into. */
  private final class Slot {
    final RowBlock block;
    final B batch = newBatch.get();
    boolean isFirst;
    long lines;
    @Nullable IOException fault;

    Slot(boolean isFirst) {
      this.block = new RowBlock(isFirst ? TextInput.HEAD_CHARS + 1 : RowBlocks.USUAL_SIZE);
      this.isFirst = isFirst;
    }
  }

  private final RowBlocks blocks;
  private final Dialect dialect;
  private final Supplier<B> newBatch;
  private final Deque<Slot> spare = new ArrayDeque<>();

  /** The workers of the pool must word their messages as the caller's thread does. */
  private final boolean namesFlags = Setting.namesFlags();

  private boolean ended;
  private long lines;

  private BlockPipeline(TextInput text, Dialect dialect, Supplier<B> newBatch) {
    this.blocks = new RowBlocks(text, dialect);
    this.dialect = dialect;
    this.newBatch = newBatch;
    spare.add(new Slot(true));
  }

  /** Reads the whole text. The consumer runs on one thread at a time, beside the parsers. */
  public static <B> void run(
      TextInput text,
      Dialect dialect,
      int threads,
      Supplier<B> newBatch,
      Parser<B> parser,
      Consumer<B> consumer)
      throws IOException {
    Parallel parallel =
        Parallel.of(CpgrOptions.defaults().withThreads(text.isComplete() ? 1 : threads));
    new BlockPipeline<>(text, dialect, newBatch).run(parallel, parser, consumer);
  }

  private void run(Parallel parallel, Parser<B> parser, Consumer<B> consumer) throws IOException {
    List<Slot> read = new ArrayList<>();
    List<Slot> parsed = List.of();
    while (!ended || !read.isEmpty() || !parsed.isEmpty()) {
      List<Slot> ahead = new ArrayList<>();
      List<Slot> toParse = read;
      List<Slot> done = parsed;
      parallel.forEach(
          "reading",
          2 + toParse.size(),
          task -> {
            switch (task) {
              case 0 -> done.forEach(slot -> consumer.accept(slot.batch));
              case 1 -> readAhead(ahead);
              default -> parse(toParse.get(task - 2), parser);
            }
          });
      spare.addAll(done);
      for (Slot slot : toParse) {
        if (slot.fault != null) {
          throw slot.fault instanceof BadInput bad && bad.line() > 0
              ? bad.after(lines)
              : slot.fault;
        }
        lines += slot.lines;
      }
      parsed = toParse;
      read = ahead;
    }
  }

  private void readAhead(List<Slot> ahead) {
    while (!ended && ahead.size() < BLOCKS_A_ROUND) {
      Slot slot = spare.isEmpty() ? new Slot(false) : spare.remove();
      try {
        ended = !blocks.fill(slot.block);
      } catch (IOException e) {
        slot.fault = e;
        ended = true;
      }
      if (!ended || slot.fault != null) {
        ahead.add(slot);
      }
    }
  }

  private void parse(Slot slot, Parser<B> parser) {
    if (slot.fault == null) {
      RowCursor rows = RowCursor.of(slot.block, dialect);
      try {
        Setting.Work work = () -> parser.parse(rows, slot.isFirst, slot.batch);
        if (namesFlags) {
          Setting.nameAsFlagsDuring(work);
        } else {
          work.run();
        }
      } catch (IOException e) {
        slot.fault = e;
      }
      slot.lines = rows.linesRead();
      slot.isFirst = false;
    }
  }
}
