package org.cpgr.core.method.blocks;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicLong;
import org.cpgr.core.method.MethodSettings;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Limits;

/** Restructures every block of an order, in parallel, and puts the results together. */
final class BlockPass {
  private static final int BLOCKS_PER_TASK = 2;

  /**
   * The memory of a word, of its place among the candidates of each level, and of its slots in the
   * counter.
   */
  private static final int BYTES_PER_WORD = 200;

  /** The memory of an arc in the pool of a block's lists, which grows by doubling. */
  private static final int BYTES_PER_ARC = 16;

  private final Rows.Loader loader;
  private final Words words = new Words();
  private final BlockLists lists;
  private final WordSharing sharing;

  private BlockPass(Rows rows, int hubPrice) {
    loader = rows.newLoader();
    lists = new BlockLists(rows, hubPrice);
    sharing = new WordSharing(words, lists, hubPrice);
  }

  /** Returns the new lists, and marks the helper loops that they hold. */
  static Adjacency run(Rows rows, int[] order, BitSet helperLoops, MethodSettings settings) {
    Block[] blocks = new Block[(order.length + Long.SIZE - 1) / Long.SIZE];
    AtomicLong arcsSoFar = new AtomicLong();
    int tasks = (blocks.length + BLOCKS_PER_TASK - 1) / BLOCKS_PER_TASK;
    fitWorkers(rows, order, settings.workers().atMost(tasks))
        .run(
            "restructuring",
            tasks,
            () -> new BlockPass(rows, settings.hubPrice()),
            (pass, task) -> {
              int end = Math.min(blocks.length, (task + 1) * BLOCKS_PER_TASK);
              for (int i = task * BLOCKS_PER_TASK; i < end; i++) {
                int last = Math.min(order.length, (i + 1) * Long.SIZE);
                blocks[i] = pass.restructure(Arrays.copyOfRange(order, i * Long.SIZE, last));
                // Refuses as soon as the assembled lists cannot fit, before the blocks fill the
                // heap.
                long arcs = Limits.checkArcs(arcsSoFar.addAndGet(blocks[i].heads().length));
                Limits.requireHeap(Integer.BYTES * arcs, "the method blocks");
              }
            });
    for (Block block : blocks) {
      for (long bits = block.helperLoops(); bits != 0; bits &= bits - 1) {
        helperLoops.set(block.rows()[Long.numberOfTrailingZeros(bits)]);
      }
    }
    return assemble(blocks, rows.nodeCount());
  }

  /**
   * Returns as many workers as fit the heap beside the result. The result is seldom larger than the
   * given lists, and is held twice while it is assembled.
   */
  private static Parallel fitWorkers(Rows rows, int[] order, Parallel workers) {
    long arcs = 0;
    long mostInABlock = 0;
    for (int first = 0; first < order.length; first += Long.SIZE) {
      long before = arcs;
      for (int i = first, end = Math.min(order.length, first + Long.SIZE); i < end; i++) {
        arcs += rows.degree(order[i]);
      }
      mostInABlock = Math.max(mostInABlock, arcs - before);
    }
    long loader = (long) Long.BYTES * rows.nodeCount();
    long words = BYTES_PER_WORD * Math.min(mostInABlock, rows.nodeCount());
    long result = Math.min(Limits.freeHeap() / 2, 2L * Integer.BYTES * (arcs + order.length));
    return workers.within(result, loader + words + BYTES_PER_ARC * mostInABlock);
  }

  private Block restructure(int[] block) {
    long helperLoops = loader.load(block, words);
    lists.reset(block);
    sharing.run();
    return lists.finish(words, helperLoops);
  }

  private static Adjacency assemble(Block[] blocks, int oldNodes) {
    long nodes = oldNodes;
    for (Block block : blocks) {
      nodes += block.hubCount();
    }
    int[] offsets = new int[Limits.checkNodes(nodes) + 1];
    int hub = oldNodes;
    for (Block block : blocks) {
      for (int list = 0; list < block.listCount(); list++) {
        int node = list < block.rows().length ? block.rows()[list] : hub++;
        offsets[node + 1] = block.offsets()[list + 1] - block.offsets()[list];
      }
    }
    int[] heads = Adjacency.allocate(offsets);
    int hubsBefore = 0;
    for (Block block : blocks) {
      copy(block, oldNodes, hubsBefore, offsets, heads);
      hubsBefore += block.hubCount();
    }
    return new Adjacency(offsets, heads);
  }

  private static void copy(Block block, int oldNodes, int hubsBefore, int[] offsets, int[] heads) {
    int[] local = block.heads();
    for (int i = 0; i < local.length; i++) {
      // This renumbers the block's own hubs and leaves other heads alone, without a branch.
      local[i] += (oldNodes - 1 - local[i]) >> 31 & hubsBefore;
    }
    int[] from = block.offsets();
    int rows = block.rows().length;
    for (int i = 0; i < rows; i++) {
      System.arraycopy(local, from[i], heads, offsets[block.rows()[i]], from[i + 1] - from[i]);
    }
    int hubArcs = from[block.listCount()] - from[rows];
    System.arraycopy(local, from[rows], heads, offsets[oldNodes + hubsBefore], hubArcs);
  }
}
