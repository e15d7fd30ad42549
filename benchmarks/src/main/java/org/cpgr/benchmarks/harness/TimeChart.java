package org.cpgr.benchmarks.harness;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.util.List;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.LineAndShapeRenderer;
import org.jfree.data.category.DefaultCategoryDataset;

/** Times as dots on a logarithmic axis, one line a graph. Bars would have no honest origin. */
final class TimeChart {
  /** Two for peers and two for us, distinct also with impaired colour vision. */
  private static final List<Color> COLORS =
      List.of(new Color(0x999999), new Color(0xE69F00), new Color(0x56B4E9), new Color(0x003C78));

  private static final int WIDTH = 820;
  private static final int FRAME_HEIGHT = 130;
  private static final int LINE_HEIGHT = 30;

  private final String title;
  private final DefaultCategoryDataset times = new DefaultCategoryDataset();

  TimeChart(String title) {
    this.title = title;
  }

  void add(Standing standing) {
    String graph = standing.input();
    add(graph, "JGraphT", standing.jgrapht());
    add(graph, "fastest other peer", standing.fastestOtherPeer());
    add(graph, "CPGR without hubs", standing.ours(Entry.ON_G));
    add(graph, "CPGR auto, restructuring counted", standing.ours(Entry.TOTAL));
  }

  private void add(String graph, String series, Timing timing) {
    times.addValue(timing.exists() ? Double.valueOf(timing.millis()) : null, series, graph);
  }

  void write(Path file) throws IOException {
    LineAndShapeRenderer dots = new LineAndShapeRenderer(false, true);
    for (int series = 0; series < COLORS.size(); series++) {
      int size = series == COLORS.size() - 1 ? 10 : 14;
      dots.setSeriesPaint(series, COLORS.get(series));
      dots.setSeriesShape(
          series,
          series < 2
              ? new Rectangle2D.Double(-6, -6, 12, 12)
              : new Ellipse2D.Double(-size / 2.0, -size / 2.0, size, size));
    }
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    LogAxis axis = new LogAxis("milliseconds (further left is faster)");
    axis.setNumberFormatOverride(new DecimalFormat("#,##0.###"));
    axis.setTickUnit(new NumberTickUnit(1));
    axis.setTickLabelFont(font);
    CategoryAxis graphs = new CategoryAxis();
    graphs.setTickLabelFont(font);
    graphs.setMaximumCategoryLabelWidthRatio(0.4f);
    CategoryPlot plot = new CategoryPlot(times, graphs, axis, dots);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setDomainGridlinesVisible(true);
    JFreeChart chart = new JFreeChart(title, font.deriveFont(Font.BOLD, 16), plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    int height = FRAME_HEIGHT + LINE_HEIGHT * times.getColumnCount();
    ChartUtils.saveChartAsPNG(file.toFile(), chart, WIDTH, height);
  }
}
