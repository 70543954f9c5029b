package majorant.verify.method.review.claim;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import majorant.formula.Comparison;
import majorant.formula.Node;
import majorant.formula.Relation;
import majorant.internal.Vectors;
import majorant.verify.method.review.reading.RoundedReading;
import majorant.verify.method.review.reading.SheetPoint;
import majorant.verify.method.review.search.Examiner;
import majorant.verify.method.review.search.InputDomain;
import majorant.verify.method.review.sheet.Instance.Link;
import majorant.verify.method.term.Products;

/**
 * Lowers a function below 0 within the assumptions, by sequential quadratic programming with
 * Powell's damped BFGS update. It can follow a thin shell, or reach a corner, where no straight
 * line stays inside. Each variable moves a group of equal inputs, so a large n costs few readings.
 * Commons Math has no optimiser for nonlinear constraints.
 */
final class ConstrainedDescent {
  private static final int STEPS = 40;
  private static final int HALVINGS = 7;
  private static final int RESTORATIONS = 5;
  private static final int SWEEPS = 60;
  private static final double DIFFERENCE = 0x1p-25;

  private final Examiner examiner;
  private final RoundedReading reading = new RoundedReading();
  private final SheetPoint start;
  private final List<int[]> groups;
  private final ToDoubleFunction<RoundedReading> function;
  private final List<Comparison> constraints = new ArrayList<>();

  /** The unit of each variable, or 0 for one that keeps its sign and moves by its logarithm. */
  private final double[] units;

  /** The inverse of the Lagrangian's Hessian, as far as it is known. */
  private final double[][] inverse;

  /** The function's gradient and then the constraints', and the length of each. */
  private double[][] slopes = {};

  private double[] lengths = {};

  /** The variables, with the function's value and then the constraints' margins. */
  private record Trial(double[] z, double[] values) {}

  ConstrainedDescent(
      Examiner examiner,
      InputDomain domain,
      SheetPoint start,
      List<int[]> groups,
      ToDoubleFunction<RoundedReading> function) {
    this.examiner = examiner;
    this.start = start;
    this.groups = groups;
    this.function = function;
    double unusedValue = function.applyAsDouble(reading.at(start));
    for (Link link : domain.instance().assumptions()) {
      // The entries of one group have one margin.
      Set<Double> seen = new HashSet<>();
      for (Comparison entry :
          link.entries().stream().flatMap(ConstrainedDescent::smooth).toList()) {
        if (link.relation() != Relation.UNEQUAL && seen.add(reading.margin(entry))) {
          constraints.add(entry);
        }
      }
    }
    reading.mergeTwins(domain.nodes());
    units = Vectors.of(groups.size(), g -> unit(domain, groups.get(g)[0]));
    inverse = new double[units.length][units.length];
  }

  /** Splits max(v) ≤ c and the like, whose kinks would hide all but one entry. */
  private static Stream<Comparison> smooth(Comparison entry) {
    Relation relation = entry.relation();
    if (entry.left() instanceof Node.Extreme left && relation.holds(left.greatest() ? -1 : 1)) {
      return left.operands().stream().map(one -> new Comparison(one, relation, entry.right()));
    }
    if (entry.right() instanceof Node.Extreme right && relation.holds(right.greatest() ? 1 : -1)) {
      return right.operands().stream().map(one -> new Comparison(entry.left(), relation, one));
    }
    return Stream.of(entry);
  }

  private double unit(InputDomain domain, int index) {
    int[] part = start.partOf(index);
    double size = Vectors.maxAbs(Vectors.of(part.length, k -> start.get(part[k])));
    return !domain.admits(index, -start.get(index)) ? 0 : size == 0 ? 1 : size;
  }

  /** Returns where the descent ends. That point may still miss an assumption. */
  SheetPoint end() {
    SheetPoint end = descended();
    examiner.charge(reading.operations());
    return end;
  }

  private SheetPoint descended() {
    Trial now = trial(new double[units.length]);
    differentiate(now);
    for (int g = 0; g < units.length; g++) {
      inverse[g][g] = 1.0 / groups.get(g).length;
    }
    double scale = 0.3 / Vectors.maxAbs(timesInverse(slopes[0]));
    if (!(scale > 0 && Double.isFinite(scale))) {
      return start;
    }
    for (int g = 0; g < units.length; g++) {
      inverse[g][g] *= scale;
    }
    for (int step = 0; step < STEPS && (now.values[0] >= 0 || violation(now) > 0); step++) {
      double[] weights = new double[slopes.length];
      weights[0] = -1;
      double[] d = direction(now, weights);
      double penalty = 2 * Vectors.sum(weights.length, j -> Math.abs(weights[j]) * lengths[j]);
      Trial next = now;
      double share = Math.min(1, 1 / Vectors.maxAbs(d));
      for (int k = 0; k < HALVINGS && !(merit(next, penalty) < merit(now, penalty)); k++) {
        share /= k == 0 ? 1 : 3;
        next = trial(Vectors.along(now.z, share, d));
        if (violation(next) > 0 && !(merit(next, penalty) < merit(now, penalty))) {
          next = restored(next);
        }
      }
      if (!(merit(next, penalty) < merit(now, penalty))) {
        break;
      }
      double[] before = combined(weights);
      differentiate(next);
      update(
          Products.scaled(d, share),
          Vectors.along(before, -1, combined(weights)),
          Products.scaled(before, share));
      now = next;
    }
    for (int k = 0; k < RESTORATIONS && violation(now) > 0; k++) {
      now = restored(now);
      differentiate(now);
    }
    return at(now.z);
  }

  /** Takes Newton's step toward the constraints that are missed. */
  private Trial restored(Trial trial) {
    return trial(Vectors.along(trial.z, 1, direction(trial, new double[slopes.length])));
  }

  private SheetPoint at(double[] z) {
    double[] values = start.rounded().values().clone();
    for (int g = 0; g < z.length; g++) {
      double own = start.get(groups.get(g)[0]);
      double moved = units[g] == 0 ? own * StrictMath.exp(z[g]) : own + units[g] * z[g];
      for (int index : groups.get(g)) {
        values[index] = moved;
      }
    }
    return start.with(values);
  }

  /** An inequality counts as met only by more than its rounding, and an equality within it. */
  private Trial trial(double[] z) {
    examiner.charge(60);
    reading.at(at(z));
    double[] values = new double[1 + constraints.size()];
    values[0] = function.applyAsDouble(reading);
    for (int j = 1; j < values.length; j++) {
      Comparison entry = constraints.get(j - 1);
      double error = Double.isFinite(reading.error(entry)) ? reading.error(entry) : 0;
      double gap = reading.value(entry.left()) - reading.value(entry.right());
      values[j] =
          isEquality(j) ? (Math.abs(gap) <= error ? 0 : gap) : reading.margin(entry) - 4 * error;
    }
    return new Trial(z, values);
  }

  private boolean isEquality(int j) {
    return constraints.get(j - 1).relation() == Relation.EQUAL;
  }

  private void differentiate(Trial here) {
    slopes = new double[here.values.length][units.length];
    for (int g = 0; g < units.length; g++) {
      double[] z = here.z.clone();
      z[g] += DIFFERENCE;
      double[] there = trial(z).values;
      for (int j = 0; j < there.length; j++) {
        double slope = (there[j] - here.values[j]) / DIFFERENCE;
        slopes[j][g] = Double.isFinite(slope) ? slope : 0;
      }
    }
    lengths = Vectors.of(slopes.length, j -> Math.sqrt(Vectors.dot(slopes[j], slopes[j])));
  }

  /** Returns the distance to the farthest constraint that is missed by more than rounding. */
  private double violation(Trial trial) {
    double most = 0;
    for (int j = 1; j < lengths.length; j++) {
      double missed = isEquality(j) ? Math.abs(trial.values[j]) : -trial.values[j];
      most = lengths[j] > 0 ? Math.max(most, missed / lengths[j] - RoundedReading.ULP) : most;
    }
    return most;
  }

  private double merit(Trial trial, double penalty) {
    return trial.values[0] + penalty * violation(trial);
  }

  private double[] combined(double[] weights) {
    double[] sum = new double[units.length];
    for (int j = 0; j < weights.length; j++) {
      Vectors.addTo(sum, weights[j], slopes[j]);
    }
    return sum;
  }

  private double[] timesInverse(double[] v) {
    return Vectors.of(v.length, g -> Vectors.dot(inverse[g], v));
  }

  /**
   * Solves the quadratic program by Hildreth's method, which raises one multiplier at a time.
   *
   * @param weights −1 or 0 for the function; it is given the constraints' multipliers
   */
  private double[] direction(Trial from, double[] weights) {
    double[] d = timesInverse(combined(weights));
    List<double[]> moves = List.of(slopes).stream().map(this::timesInverse).toList();
    double[] gains = Vectors.of(weights.length, j -> Vectors.dot(slopes[j], moves.get(j)));
    double most = 1;
    for (int sweep = 0; sweep < SWEEPS && most > 1e-6 * Vectors.maxAbs(d); sweep++) {
      examiner.charge(2L * weights.length);
      most = 0;
      for (int j = 1; j < weights.length; j++) {
        double needed = -(from.values[j] + Vectors.dot(slopes[j], d)) / gains[j];
        double change = isEquality(j) ? needed : Math.max(needed, -weights[j]);
        if (change != 0 && Double.isFinite(change)) {
          weights[j] += change;
          Vectors.addTo(d, change, moves.get(j));
          most = Math.max(most, Math.abs(change) * Vectors.maxAbs(moves.get(j)));
        }
      }
    }
    return d;
  }

  /** Takes a step, the change that it made in the Lagrangian's gradient, and that foreseen. */
  private void update(double[] s, double[] change, double[] foreseen) {
    double expected = Vectors.dot(s, foreseen);
    double seen = Vectors.dot(s, change);
    double trust = seen >= 0.2 * expected ? 1 : 0.8 * expected / (expected - seen);
    double[] y = Vectors.along(Products.scaled(change, trust), 1 - trust, foreseen);
    double bend = Vectors.dot(s, y);
    double[] w = timesInverse(y);
    double factor = (1 + Vectors.dot(y, w) / bend) / bend;
    for (int g = 0; g < s.length && bend > 0 && Double.isFinite(factor); g++) {
      Vectors.addTo(Vectors.addTo(inverse[g], factor * s[g] - w[g] / bend, s), -s[g] / bend, w);
    }
  }
}
