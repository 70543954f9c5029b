package majorant.verify.engine.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.DefaultXYDataset;

/**
 * Curves and points over two axes, drawn by JFreeChart as SVG. Each series needs a name of its own.
 * A value that is not finite leaves a gap.
 */
public final class Plot {
  /** Okabe and Ito's palette, which colour-blind readers can tell apart. */
  private static final List<Integer> COLOURS =
      List.of(0xD55E00, 0x0072B2, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0x999999);

  private static final Color GRID = new Color(0xE3E7EC);
  private static final Color MARK = new Color(0x39424E);
  private static final int HEIGHT = 380;
  private static final int ROW_HEIGHT = 22;
  private static final int BESIDE_ROWS = 110;
  private static final int LONGEST_NAME = 40;

  private enum Style {
    SOLID,
    DASHED,
    POINTS
  }

  private record Mark(String label, double position, boolean vertical) {}

  private final String caption;
  private final Axis x;
  private final Axis y;
  private final DefaultXYDataset data = new DefaultXYDataset();
  private final List<Style> styles = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();

  /** Starts a plot. The caption says what to see in it. */
  public Plot(String caption, Axis x, Axis y) {
    this.caption = caption;
    this.x = x;
    this.y = y;
  }

  public Plot line(String name, double[] xs, double[] ys) {
    return add(name, xs, ys, Style.SOLID);
  }

  public Plot dashed(String name, double[] xs, double[] ys) {
    return add(name, xs, ys, Style.DASHED);
  }

  public Plot points(String name, double[] xs, double[] ys) {
    return add(name, xs, ys, Style.POINTS);
  }

  /** Marks one value of x with a vertical line. It does not widen the axis. */
  public Plot markX(String label, double value) {
    marks.add(new Mark(label, x.position(value), true));
    return this;
  }

  /** Marks one value of y with a horizontal line. It does not widen the axis. */
  public Plot markY(String label, double value) {
    marks.add(new Mark(label, y.position(value), false));
    return this;
  }

  private Plot add(String name, double[] xs, double[] ys, Style style) {
    String shown = name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "..." : name;
    String key = Markup.legal(shown);
    if (data.indexOf(key) >= 0 || xs.length != ys.length) {
      throw new IllegalArgumentException(
          "the series '" + name + "' needs a name of its own, and as many x as y");
    }
    double[][] positions = new double[2][xs.length];
    for (int i = 0; i < xs.length; i++) {
      positions[0][i] = x.position(xs[i]);
      positions[1][i] = Double.isNaN(positions[0][i]) ? Double.NaN : y.position(ys[i]);
    }
    data.addSeries(key, positions);
    styles.add(style);
    return this;
  }

  String caption() {
    return caption;
  }

  /** Returns the plot as SVG, fit for a page or a file. Ids in it start with {@code id}. */
  public String svg(int width, String id) {
    XYPlot area = new XYPlot(data, x.toChart(), y.toChart(), renderer());
    area.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    area.setDomainGridlinePaint(GRID);
    area.setRangeGridlinePaint(GRID);
    area.setDomainGridlineStroke(new BasicStroke(1));
    area.setRangeGridlineStroke(new BasicStroke(1));
    for (int i = 0; i < marks.size(); i++) {
      draw(marks.get(i), i, area);
    }
    JFreeChart chart = new JFreeChart(null, Canvas.FONT, area, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(4, 0, 0, 10));
    chart.getLegend().setItemFont(Canvas.FONT);
    chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 12));
    int height = y.names().isEmpty() ? HEIGHT : BESIDE_ROWS + ROW_HEIGHT * y.names().size();
    Canvas canvas = new Canvas(id);
    chart.draw(canvas, new Rectangle2D.Double(0, 0, width, height));
    return canvas.svg(width, height, caption);
  }

  private XYLineAndShapeRenderer renderer() {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    // Drawn segment by segment, a dashed curve would start its pattern again at each point.
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDrawOutlines(false);
    renderer.setLegendLine(new Line2D.Double(-11, 0, 11, 0));
    for (int i = 0; i < styles.size(); i++) {
      Style style = styles.get(i);
      renderer.setSeriesPaint(i, new Color(COLOURS.get(i % COLOURS.size())));
      renderer.setSeriesLinesVisible(i, style != Style.POINTS);
      renderer.setSeriesShapesVisible(i, style == Style.POINTS);
      renderer.setSeriesStroke(i, style == Style.DASHED ? dashes(2) : new BasicStroke(2));
      renderer.setSeriesShape(i, symbol(i, y.names().isEmpty() ? 3 : 5));
    }
    return renderer;
  }

  private static Shape symbol(int series, float size) {
    return switch (series % 3) {
      case 0 -> ShapeUtils.createDiamond(size);
      case 1 -> ShapeUtils.createUpTriangle(size);
      default -> ShapeUtils.createDownTriangle(size);
    };
  }

  private static Stroke dashes(float width) {
    return new BasicStroke(
        width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);
  }

  /** Each vertical mark's label is a line lower than the last, so that close marks stay legible. */
  private static void draw(Mark mark, int index, XYPlot area) {
    if (Double.isNaN(mark.position)) {
      return;
    }
    ValueMarker marker = new ValueMarker(mark.position, MARK, dashes(1));
    marker.setLabel(Markup.legal(mark.label));
    marker.setLabelFont(Canvas.FONT);
    marker.setLabelPaint(MARK);
    marker.setLabelBackgroundColor(new Color(255, 255, 255, 200));
    marker.setLabelAnchor(RectangleAnchor.TOP_LEFT);
    if (mark.vertical) {
      boolean left = mark.position > area.getDomainAxis().getRange().getCentralValue();
      marker.setLabelAnchor(left ? RectangleAnchor.TOP_LEFT : RectangleAnchor.TOP_RIGHT);
      marker.setLabelTextAnchor(left ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_LEFT);
      marker.setLabelOffset(new RectangleInsets(3 + 16 * index, 4, 3, 4));
      area.addDomainMarker(marker);
    } else {
      marker.setLabelTextAnchor(TextAnchor.BOTTOM_LEFT);
      area.addRangeMarker(marker);
    }
  }
}
