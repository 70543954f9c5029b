package majorant.verify.engine.report;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/**
 * One axis of a {@link Plot}. It spans the data, unless {@link #between} says otherwise.
 *
 * @param names those of its rows; empty if it has numbers
 */
public record Axis(String label, Scale scale, List<String> names, @Nullable Range range) {
  /** How values are placed and labelled. */
  public enum Scale {
    LINEAR,
    LOGARITHMIC,
    EXPONENTS
  }

  public static Axis linear(String label) {
    return new Axis(label, Scale.LINEAR, List.of(), null);
  }

  /** Returns a logarithmic axis. Values that are not positive are left out. */
  public static Axis logarithmic(String label) {
    return new Axis(label, Scale.LOGARITHMIC, List.of(), null);
  }

  /** Returns a logarithmic axis whose values are given as log₁₀, so may lie beyond the doubles. */
  public static Axis exponents(String label) {
    return new Axis(label, Scale.EXPONENTS, List.of(), null);
  }

  /** Returns a vertical axis on which the value i is the row {@code names[i]}, from the top. */
  public static Axis rows(List<String> names) {
    return new Axis("", Scale.LINEAR, List.copyOf(names), null);
  }

  /** Returns this axis, showing only the values from {@code low} to {@code high}. */
  public Axis between(double low, double high) {
    return new Axis(label, scale, names, new Range(position(low), position(high)));
  }

  /** Returns where {@code value} is drawn; NaN, which leaves a gap, if nowhere. */
  double position(double value) {
    double position = scale == Scale.LOGARITHMIC ? Math.log10(value) : value;
    return Double.isFinite(position) ? position : Double.NaN;
  }

  NumberAxis toChart() {
    NumberAxis axis = names.isEmpty() ? numbers() : symbols();
    axis.setLabelFont(Canvas.FONT);
    axis.setTickLabelFont(Canvas.FONT);
    if (range != null) {
      axis.setRange(range);
    }
    return axis;
  }

  private NumberAxis numbers() {
    NumberAxis axis = new NumberAxis(Markup.legal(label));
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeStickyZero(scale == Scale.LINEAR);
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
    if (scale == Scale.LINEAR) {
      axis.setNumberFormatOverride(new DecimalFormat("0.############", symbols));
    } else {
      axis.setStandardTickUnits(new NumberTickUnitSource(true));
      axis.setAutoRangeMinimumSize(2);
      axis.setNumberFormatOverride(new DecimalFormat("'1e'0;'1e-'0", symbols));
    }
    return axis;
  }

  private NumberAxis symbols() {
    SymbolAxis axis =
        new SymbolAxis(null, names.stream().map(Markup::legal).toArray(String[]::new));
    axis.setInverted(true);
    axis.setGridBandsVisible(false);
    axis.setRange(-0.5, names.size() - 0.5);
    return axis;
  }
}
