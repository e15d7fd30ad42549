package org.cpgr.io.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;

/**
 * Draws the adjacency matrix, reordered so that large bicliques are blocks. An arc has the colour
 * of the largest hub on its path, or is grey if it passes none. In a large graph a pixel has the
 * prevailing colour of many cells, and rows are sampled.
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

  private static final double FULLER_THAN = 0.8;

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

  private final int[] arcsInCell;

  /**
   * The colour that leads a Boyer-Moore majority vote in each grid cell. A blend of many colours
   * would look like the grey of arcs without a hub.
   */
  private final int[] leadingColor;

  private final int[] lead;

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
    arcsInCell = new int[gridRows * gridColumns];
    leadingColor = new int[arcsInCell.length];
    lead = new int[arcsInCell.length];
    rowsDrawn = new int[gridRows];
  }

  /** Writes the picture as PNG. It needs neither a display nor fonts. */
  public static void write(HubGraph graph, Destination destination) throws IOException {
    BufferedImage image = new MatrixPicture(graph).draw();
    destination.write(
        out -> {
          try (MemoryCacheImageOutputStream png = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", png);
          }
        });
  }

  /**
   * Returns the length of a side in pixels. If there are few cells, each gets a whole number of
   * pixels.
   */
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
    int fullCount = fullCount();
    BufferedImage image =
        new BufferedImage(width + 2 * MARGIN, height + 2 * MARGIN, BufferedImage.TYPE_INT_RGB);
    for (int y = -MARGIN; y < height + MARGIN; y++) {
      for (int x = -MARGIN; x < width + MARGIN; x++) {
        boolean inside = x >= 0 && x < width && y >= 0 && y < height;
        int color =
            inside ? colorAt(y * gridRows / height, x * gridColumns / width, fullCount) : FRAME;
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
          arcsInCell[cell]++;
          if (lead[cell] == 0) {
            leadingColor[cell] = color;
          }
          lead[cell] += leadingColor[cell] == color ? 1 : -1;
        }
      }
    }
  }

  /**
   * Returns the number of arcs at which a grid cell gets its full colour. A sparse graph needs
   * fewer.
   */
  private int fullCount() {
    int[] counts = Arrays.stream(arcsInCell).filter(count -> count > 0).sorted().toArray();
    return counts.length == 0 ? 1 : counts[(int) (FULLER_THAN * (counts.length - 1))];
  }

  private int colorAt(int gridRow, int gridColumn, int fullCount) {
    int cell = gridRow * gridColumns + gridColumn;
    if (arcsInCell[cell] == 0) {
      return WHITE;
    }
    int leastColumns = order.columns().length / gridColumns;
    double full = Math.min(fullCount, (long) rowsDrawn[gridRow] * leastColumns);
    double strength = FAINTEST + (1 - FAINTEST) * Math.sqrt(Math.min(1, arcsInCell[cell] / full));
    int color = 0;
    for (int shift = 0; shift < 3 * Byte.SIZE; shift += Byte.SIZE) {
      int channel = (leadingColor[cell] >> shift) & 0xFF;
      color |= (int) Math.round(0xFF + strength * (channel - 0xFF)) << shift;
    }
    return color;
  }
}
