package majorant.verify.model.certify;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static majorant.verify.proof.exact.NumberInProse.shown;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import majorant.exact.ExactModel;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.io.internal.text.Text;
import majorant.verify.engine.judge.WorstError;

/**
 * How far a point, multipliers, a Farkas vector or a ray is from right, in exact arithmetic. What
 * is allowed comes from the caller, with an entry for each row and then for each variable.
 *
 * <p>Multipliers u put a weight on each of those: its slope in the Lagrangian g(x) + uᵀ(Ax − s),
 * which is −uᵢ for a row and the reduced cost for a variable. A positive weight presses on the
 * lower bound, and a negative one on the upper.
 */
public final class Residuals {
  private static final int SHOWN_DIGITS = 12;

  private final ExactModel model;
  private final List<ExactRange> ranges;
  private final int m;

  public Residuals(ExactModel model) {
    this.model = model;
    this.ranges = Stream.concat(model.rows.stream(), model.columns.stream()).toList();
    this.m = model.rows.size();
  }

  /** A point meets every row and bound. */
  public WorstError point(BigDecimal[] x, BigDecimal[] slack) {
    return beyond("x", activities(x), ranges::get, slack, outside(" is "));
  }

  /**
   * By weak duality, multipliers prove a point optimal if each weight presses on a bound that is
   * there, and the weights times the distances from those bounds add up to little.
   *
   * @param noise how far each weight may be off
   * @param slack how far each distance may be off
   * @param allowed the duality gap to allow
   */
  public WorstError multipliers(
      Gradient gradient,
      BigDecimal[] u,
      BigDecimal[] noise,
      BigDecimal[] slack,
      BigDecimal allowed) {
    BigDecimal[] weights = weights(gradient.entries(), u);
    BigDecimal[] values = activities(gradient.x());
    BigDecimal gap = ZERO;
    BigDecimal most = ZERO;
    int chief = 0;
    for (int k = 0; k < weights.length; k++) {
      BigDecimal weight = shrunk(weights[k], noise[k]);
      BigDecimal bound = ranges.get(k).lowestFor(weight);
      BigDecimal share =
          bound == null ? ZERO : weight.multiply(shrunk(values[k].subtract(bound), slack[k])).abs();
      if (k >= m && gradient.curvesUp(k - m)) {
        BigDecimal fall = gradient.greatestFall(k - m, weight);
        share = bound == null ? fall : share.min(fall);
        weights[k] = ZERO; // It needs no bound to press on.
      }
      gap = gap.add(share, MathContext.DECIMAL128);
      if (share.compareTo(most) > 0) {
        most = share;
        chief = k;
      }
    }
    int line = chief;
    String press = "the multipliers press on bounds that x does not reach, chiefly that of ";
    Supplier<String> words = () -> press + label(line) + ", and leave a duality gap";
    return error("multipliers", gap, allowed, words)
        .worse(absentBounds("multipliers", "the multipliers", weights, noise));
  }

  /**
   * A Farkas vector adds the rows and bounds up to 0 ≥ a number, which must be positive.
   *
   * @param lost how much rounding may have taken from the term of a row or variable, given its
   *     weight
   */
  public WorstError farkas(
      BigDecimal[] u, BigDecimal[] noise, BiFunction<Integer, BigDecimal, BigDecimal> lost) {
    if (model.problem.hasEmptyRange()) {
      return WorstError.none("farkas");
    }
    BigDecimal[] weights = weights(ExactVectors.zeros(ranges.size() - m), u);
    BigDecimal sum = ZERO;
    for (int k = 0; k < weights.length; k++) {
      sum = sum.add(term(k, weights[k])).add(lost.apply(k, weights[k]));
    }
    WorstError pressing = absentBounds("farkas", "the Farkas vector", weights, noise);
    return sum.signum() > 0 || !pressing.isTolerable()
        ? pressing
        : wrong(
            "farkas",
            "the Farkas vector adds the rows and bounds up to 0 >= %s, which is no contradiction"
                .formatted(shown(sum, SHOWN_DIGITS)));
  }

  /** Returns a weight times the bound that it presses on; 0 if there is none. */
  public BigDecimal term(int k, BigDecimal weight) {
    BigDecimal bound = ranges.get(k).lowestFor(weight);
    return bound == null ? ZERO : weight.multiply(bound);
  }

  /**
   * A ray improves the linear part of a polynomial, is level in the quadratic part, and runs into
   * no bound.
   *
   * @param bend how far from 0 each entry of Qd may be
   */
  public WorstError ray(BigDecimal[] d, BigDecimal[] slack, BigDecimal[] bend) {
    BigDecimal slope = ExactVectors.dot(model.problem.objective().linear(), d);
    if (slope.signum() >= 0) {
      String own = shown(model.model.maximises() ? slope.negate() : slope, SHOWN_DIGITS);
      return wrong("ray", "the objective does not improve along the ray: its slope is " + own);
    }
    IntFunction<ExactRange> directions = k -> ranges.get(k).directions();
    BigDecimal[] curve = model.problem.objective().quadratic().times(d);
    Wording curves = (j, value, bound) -> "the objective curves along the ray";
    return beyond("ray", activities(d), directions, slack, outside(" moves along the ray by "))
        .worse(beyond("ray", curve, j -> ExactRange.ZERO, bend, curves));
  }

  /** Returns Ax, and then x. */
  BigDecimal[] activities(BigDecimal[] x) {
    return ExactVectors.join(model.matrix.times(x), x);
  }

  /** Returns −u, and then the reduced costs. */
  BigDecimal[] weights(BigDecimal[] gradient, BigDecimal[] u) {
    return ExactVectors.join(
        ExactVectors.negated(u), ExactVectors.plus(gradient, model.matrix.transposeTimes(u)));
  }

  /** Returns the number nearest to 0 that is within the noise of a value. */
  static BigDecimal shrunk(BigDecimal value, BigDecimal noise) {
    return value.subtract(value.min(noise).max(noise.negate()));
  }

  private WorstError absentBounds(
      String field, String vector, BigDecimal[] weights, BigDecimal[] noise) {
    Wording pressing =
        (k, weight, zero) ->
            "by %s, %s has the %s %s, but no %s bound to press on"
                .formatted(
                    vector,
                    label(k),
                    k < m ? "multiplier" : "reduced cost",
                    shown(k < m ? weight.negate() : weight, SHOWN_DIGITS),
                    weight.signum() > 0 ? "lower" : "upper");
    return beyond(field, weights, k -> ranges.get(k).slopes(), noise, pressing);
  }

  private interface Wording {
    String of(int k, BigDecimal value, BigDecimal bound);
  }

  private Wording outside(String verb) {
    return (k, value, bound) -> {
      String must = ", but must be at " + (value.compareTo(bound) < 0 ? "least " : "most ");
      return label(k) + verb + shown(value, SHOWN_DIGITS) + must + shown(bound, SHOWN_DIGITS);
    };
  }

  /** Returns the value that is furthest beyond its range, for what it is allowed. */
  private static WorstError beyond(
      String field,
      BigDecimal[] values,
      IntFunction<ExactRange> range,
      BigDecimal[] allowed,
      Wording wording) {
    WorstError worst = WorstError.none(field);
    for (int k = 0; k < values.length; k++) {
      int line = k;
      BigDecimal bound = range.apply(k).exceededBy(values[k], ONE);
      if (bound != null) {
        Supplier<String> words = () -> wording.of(line, values[line], bound);
        worst = worst.worse(error(field, values[k].subtract(bound).abs(), allowed[k], words));
      }
    }
    return worst;
  }

  /** Divides before it rounds, since neither number need be in the range of doubles. */
  private static WorstError error(
      String field, BigDecimal error, BigDecimal allowed, Supplier<String> words) {
    if (error.signum() == 0) {
      return WorstError.none(field);
    }
    return new WorstError(
        field,
        allowed.signum() == 0
            ? Double.POSITIVE_INFINITY
            : error.divide(allowed, MathContext.DECIMAL64).doubleValue(),
        () ->
            "%s (off by %s, where %s is allowed)"
                .formatted(words.get(), shown(error, 2), shown(allowed, 2)));
  }

  private static WorstError wrong(String field, String words) {
    return new WorstError(field, Double.POSITIVE_INFINITY, () -> words);
  }

  private String label(int k) {
    return k < m
        ? "row " + Text.shown(model.model.rows().get(k).name())
        : Text.shown(model.model.columns().get(k - m).name());
  }
}
