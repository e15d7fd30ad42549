package org.cpgr.io.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.Parallel;
import org.cpgr.io.GraphFileException;

/**
 * Draws the adjacency matrix, reordered so that large bicliques are blocks. An arc has the colour
 * of the largest hub on its path, or is grey if it passes none. In a large graph a pixel blends
 * many cells, and rows are sampled.
 */
public final class MatrixPicture {
  private static final int SIDE = 900;

  /** A lopsided matrix is stretched until its shorter side has this many pixels. */
  private static final int SHORTEST_SIDE = 300;

  private static final int MARGIN = 6;
  private static final long MOST_ARCS = 100_000_000;
  private static final int WHITE = 0xFFFFFF;
  private static final int FRAME = 0xE4E4E4;
  private static final int DIRECT = 0x505050;
  private static final int NO_HUB = Integer.MAX_VALUE;

  /** However few of its cells are arcs, a pixel that has any is drawn at least this strongly. */
  private static final double FAINTEST = 0.3;

  private static final int[] PALETTE = {
    0x2B6CB0, 0xED8936, 0x38A169, 0xD53F5C, 0x805AD5, 0x0BB5C9, 0xD6B52E, 0xE26FC0, 0x8C5A3C,
    0x86BC42, 0x6F9BF0
  };

  private final HubGraph graph;
  private final BicliqueOrder order;
  private final int gridRows;
  private final int gridColumns;
  private final int[] gridColumnOf;
  private final int[] lastSource;

  /** For each grid cell: the arcs, then the sums of their red, green and blue. */
  private final float[][] sums;

  private final int[] rowsDrawn;

  private MatrixPicture(HubGraph graph) {
    this.graph = graph;
    order = new BicliqueOrder(graph);
    int[] columns = order.columns();
    gridRows = Math.max(1, Math.min(pixels(order.rows().length), order.rows().length));
    gridColumns = Math.max(1, Math.min(pixels(columns.length), columns.length));
    gridColumnOf = new int[graph.vertexCount()];
    for (int place = 0; place < columns.length; place++) {
      gridColumnOf[columns[place]] = (int) ((long) place * gridColumns / columns.length);
    }
    lastSource = new int[graph.vertexCount() + graph.hubCount()];
    Arrays.fill(lastSource, -1);
    sums = new float[4][gridRows * gridColumns];
    rowsDrawn = new int[gridRows];
  }

  /** Writes the picture as PNG. It needs neither a display nor fonts. */
  public static void write(HubGraph graph, Path file) throws GraphFileException {
    BufferedImage image = new MatrixPicture(graph).draw();
    AtomicFile.write(
        file,
        out -> {
          try (MemoryCacheImageOutputStream png = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", png);
          }
        });
  }

  /** Returns the length of a side in pixels; a whole number of them a cell if cells are few. */
  private int pixels(int cells) {
    int longer = Math.max(1, Math.max(order.rows().length, order.columns().length));
    int length = (int) Math.max(SHORTEST_SIDE, (long) SIDE * cells / longer);
    return cells == 0 || cells > length ? length : length / cells * cells;
  }

  private BufferedImage draw() {
    int[] rows = order.rows();
    long stride = 1 + graph.arcCount() / MOST_ARCS;
    for (int place = 0; place < rows.length; place++) {
      int gridRow = (int) ((long) place * gridRows / rows.length);
      if (rowsDrawn[gridRow] == 0 || place % stride == 0) {
        Parallel.checkInterrupt();
        rowsDrawn[gridRow]++;
        addRow(rows[place], gridRow);
      }
    }
    int width = pixels(order.columns().length);
    int height = pixels(rows.length);
    BufferedImage image =
        new BufferedImage(width + 2 * MARGIN, height + 2 * MARGIN, BufferedImage.TYPE_INT_RGB);
    for (int y = -MARGIN; y < height + MARGIN; y++) {
      for (int x = -MARGIN; x < width + MARGIN; x++) {
        boolean inside = x >= 0 && x < width && y >= 0 && y < height;
        int color = inside ? colorAt(y * gridRows / height, x * gridColumns / width) : FRAME;
        image.setRGB(x + MARGIN, y + MARGIN, color);
      }
    }
    return image;
  }

  private void addRow(int source, int gridRow) {
    IntArrayList pending = IntArrayList.of(source, NO_HUB);
    while (!pending.isEmpty()) {
      int bestRank = pending.popInt();
      int color = bestRank == NO_HUB ? DIRECT : PALETTE[bestRank % PALETTE.length];
      for (int head : graph.successors(pending.popInt())) {
        if (lastSource[head] == source) {
          continue;
        }
        lastSource[head] = source;
        if (head >= graph.vertexCount()) {
          pending.add(head);
          pending.add(Math.min(bestRank, order.rankOf(head)));
        } else if (head != source || !graph.hasHelperLoop(source)) {
          int cell = gridRow * gridColumns + gridColumnOf[head];
          sums[0][cell]++;
          for (int channel = 0; channel < 3; channel++) {
            sums[channel + 1][cell] += (color >> (Byte.SIZE * channel)) & 0xFF;
          }
        }
      }
    }
  }

  private int colorAt(int gridRow, int gridColumn) {
    int cell = gridRow * gridColumns + gridColumn;
    double arcs = sums[0][cell];
    if (arcs == 0) {
      return WHITE;
    }
    double cells = (double) rowsDrawn[gridRow] * order.columns().length / gridColumns;
    double strength = FAINTEST + (1 - FAINTEST) * Math.sqrt(Math.min(1, arcs / cells));
    int color = 0;
    for (int channel = 0; channel < 3; channel++) {
      double mean = Math.min(0xFF, sums[channel + 1][cell] / arcs);
      color |= (int) Math.round(0xFF + strength * (mean - 0xFF)) << (Byte.SIZE * channel);
    }
    return color;
  }
}
