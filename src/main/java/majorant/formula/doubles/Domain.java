package majorant.formula.doubles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import majorant.internal.SparseRows;
import majorant.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * What a formula asks of x beyond its bounds: that the argument of each logarithm, root and pole
 * stays on its side of an edge. Most such conditions are linear, and a solver can take them as
 * rows.
 */
public final class Domain {
  private final Tape tape;

  /** The range of each affine slot within the bounds. */
  private final double[] least;

  private final double[] most;

  /** The sign of each slot within the bounds and the domain, as {@link Curve#sign} has it. */
  private final byte[] sign;

  /** Each edge, and whether it is open. */
  private final Map<Edge, Boolean> edges = new LinkedHashMap<>();

  private boolean guessesSides;

  /** The condition side·(slot − at) ≥ 0. */
  private record Edge(int slot, int side, double at) {
    double room(double[] v) {
      return side * (v[slot] - at);
    }
  }

  /** Receives the linear conditions. */
  @FunctionalInterface
  public interface RowSink {
    /**
     * Receives the condition normal·x ≥ least.
     *
     * @param open whether g is infinite where it holds with equality
     */
    void accept(int[] columns, double[] normal, double least, boolean open);
  }

  /**
   * Finds the conditions.
   *
   * @param sides a point on the wanted side of each pole that the bounds leave open, or NaNs for
   *     either side. Without it, the side is the one on which the term is convex, or else above.
   */
  public Domain(Tape tape, double[] lower, double[] upper, double @Nullable [] sides) {
    this.tape = tape;
    least = Arrays.copyOf(lower, tape.slots());
    most = Arrays.copyOf(upper, tape.slots());
    sign = new byte[tape.slots()];
    findRanges();
    double[] weight = weights();
    double[] there = sides == null ? new double[tape.slots()] : tape.at(sides).v;
    // The other conditions may settle the side of a pole, so they come first.
    for (boolean poles : new boolean[] {false, true}) {
      for (Step step : tape.steps) {
        if (step instanceof Step.Unary f && Double.isFinite(f.curve.edge())) {
          boolean pole = f.curve instanceof Curve.Power p && p.hasTwoSides();
          int side = !pole ? 1 : poles ? side(f, weight[f.slot], there[f.u]) : 0;
          if (side != 0 && (poles || tape.isAffine(f.u))) {
            boolean open = weight[f.slot] != 0 && Double.isInfinite(f.curve.value(f.curve.edge()));
            require(new Edge(f.u, side, f.curve.edge()), open);
          }
        }
        sign[step.slot] = sign[step.slot] != 0 ? sign[step.slot] : (byte) step.sign(sign);
      }
    }
  }

  private void findRanges() {
    for (Step step : tape.steps) {
      if (tape.isAffine(step.slot) && step instanceof Step.Affine sum) {
        least[sum.slot] = sum.constant;
        most[sum.slot] = sum.constant;
        for (int k = 0; k < sum.operands.length; k++) {
          double w = sum.weights[k];
          least[sum.slot] += Step.times(w, (w > 0 ? least : most)[sum.operands[k]]);
          most[sum.slot] += Step.times(w, (w > 0 ? most : least)[sum.operands[k]]);
        }
      }
    }
    for (int s = 0; s < sign.length; s++) {
      sign[s] = (byte) (!tape.isAffine(s) ? 0 : least[s] >= 0 ? 1 : most[s] <= 0 ? -1 : 0);
    }
  }

  /** Returns the weight with which each slot is a term of g. */
  private double[] weights() {
    double[] weight = new double[tape.slots()];
    weight[tape.root] = 1;
    for (int s = tape.steps.length - 1; s >= 0; s--) {
      if (tape.steps[s] instanceof Step.Affine sum) {
        for (int k = 0; k < sum.operands.length; k++) {
          weight[sum.operands[k]] += weight[sum.slot] * sum.weights[k];
        }
      }
    }
    return weight;
  }

  private int side(Step.Unary pole, double weight, double there) {
    if (sign[pole.u] != 0 || Double.isNaN(there)) {
      return sign[pole.u];
    }
    guessesSides = true;
    return there < 0 || (!(there > 0) && weight < 0 && pole.curve.sign(-1) < 0) ? -1 : 1;
  }

  /**
   * Passes a condition on a multiple, a product or an odd power down to the factor that decides.
   */
  private void require(Edge edge, boolean open) {
    int s = edge.slot;
    Step step = tape.stepOf(s);
    if (tape.isAffine(s)) {
      if (open || edge.room(edge.side > 0 ? least : most) < 0) {
        edges.merge(edge, open, Boolean::logicalOr);
      }
    } else if (sign[s] == edge.side) {
      return;
    } else if (edge.at != 0) {
      edges.put(edge, false);
    } else if (step instanceof Step.Times p && (sign[p.a] != 0 || sign[p.b] != 0)) {
      int known = sign[p.b] != 0 ? p.b : p.a;
      require(new Edge(known == p.b ? p.a : p.b, edge.side * sign[known], 0), false);
    } else if (step instanceof Step.Affine sum && sum.operands.length == 1 && sum.constant == 0) {
      require(new Edge(sum.operands[0], sum.weights[0] < 0 ? -edge.side : edge.side, 0), false);
    } else if (step instanceof Step.Unary f && f.curve.sign(-1) < 0) {
      require(new Edge(f.u, edge.side, 0), false);
    } else {
      edges.put(edge, false);
    }
    sign[s] = edge.at == 0 && sign[s] == 0 ? (byte) edge.side : sign[s];
  }

  /** Returns whether the side of some pole was neither given by the bounds nor forced. */
  public boolean guessesSides() {
    return guessesSides;
  }

  /**
   * Visits the linear conditions.
   *
   * @param implied whether to visit the open ones that the bounds imply too
   */
  public void forEachRow(boolean implied, RowSink sink) {
    List<Edge> linear =
        edges.keySet().stream()
            .filter(edge -> tape.isAffine(edge.slot))
            .filter(edge -> implied || edge.room(edge.side > 0 ? least : most) < 0)
            .toList();
    if (linear.isEmpty()) {
      return;
    }
    double[] origin = tape.at(new double[tape.n]).v;
    SparseRows rows = Jacobian.inX(tape, origin, linear.stream().mapToInt(Edge::slot).toArray());
    for (int i = 0; i < linear.size(); i++) {
      Edge edge = linear.get(i);
      int from = rows.start()[i];
      sink.accept(
          Arrays.copyOfRange(rows.index(), from, from + rows.length(i)),
          Vectors.of(rows.length(i), k -> edge.side * rows.value()[from + k]),
          0 - edge.room(origin),
          edges.getOrDefault(edge, false));
    }
  }

  /** Returns whether x keeps off every edge that it can move away from. */
  public boolean hasInside(double[] x) {
    double[] v = tape.at(x).v;
    return edges.keySet().stream().allMatch(edge -> edge.room(v) > 0 || isStuckOn(edge));
  }

  private boolean isStuckOn(Edge edge) {
    return tape.isAffine(edge.slot) && edge.room(edge.side > 0 ? most : least) == 0;
  }

  /**
   * A measure of how far a point is from lying inside the domain.
   *
   * @param tape Σ min(room − margin, 0)² over the edges, each room in units of x
   * @param edges how many edges that sum has
   * @param isConvex whether it is known to be convex
   */
  public record Miss(Tape tape, int edges, boolean isConvex) {}

  /** Returns the measure for the edges whose arguments have a value at x. */
  public Miss miss(double[] x, double margin) {
    double[] v = tape.at(x).v;
    List<Edge> known =
        edges.keySet().stream().filter(e -> Double.isFinite(e.room(v)) && !isStuckOn(e)).toList();
    SparseRows normals = Jacobian.inX(tape, v, known.stream().mapToInt(Edge::slot).toArray());
    List<Step> steps = new ArrayList<>(List.of(tape.steps));
    int[] squares = new int[known.size()];
    int next = tape.slots();
    byte[] bending = bending();
    // A side that was guessed proves nothing.
    boolean convex = !guessesSides;
    for (int i = 0; i < squares.length; i++) {
      Edge edge = known.get(i);
      double steepest =
          Vectors.maxAbs(
              Arrays.copyOfRange(normals.value(), normals.start()[i], normals.start()[i + 1]));
      double scale = edge.side / (steepest > 0 && Double.isFinite(steepest) ? steepest : 1);
      steps.add(new Step.Affine(next, -scale * edge.at - margin, new double[] {scale}, edge.slot));
      steps.add(new Step.Unary(next + 1, new Curve.Shortfall(), next));
      squares[i] = next + 1;
      next += 2;
      convex &= tape.isAffine(edge.slot) || edge.side * bending[edge.slot] < 0;
    }
    steps.add(new Step.Affine(next, 0, Vectors.filled(squares.length, 1), squares));
    return new Miss(new Tape(tape.source(), steps, next), squares.length, convex);
  }

  /** Returns 1 for each slot that is plainly convex, and −1 for one that is plainly concave. */
  private byte[] bending() {
    byte[] bending = new byte[tape.slots()];
    for (Step step : tape.steps) {
      boolean ofAffine = Arrays.stream(step.operands).allMatch(tape::isAffine);
      if (step instanceof Step.Affine sum) {
        boolean convex = true;
        boolean concave = true;
        for (int k = 0; k < sum.operands.length; k++) {
          if (!tape.isAffine(sum.operands[k])) {
            convex &= sum.weights[k] * bending[sum.operands[k]] > 0;
            concave &= sum.weights[k] * bending[sum.operands[k]] < 0;
          }
        }
        bending[sum.slot] = (byte) (convex ? 1 : concave ? -1 : 0);
      } else if (ofAffine && step instanceof Step.Unary f) {
        boolean oneSided =
            f.curve instanceof Curve.Power p && p.isWhole() && (p.p() < 0 || p.sign(-1) < 0);
        double u = !oneSided ? 1 : sign[f.u];
        bending[f.slot] = (byte) (u == 0 ? 0 : Math.signum(f.curve.bend(1, u, f.curve.value(u))));
      } else if (ofAffine && !(step instanceof Step.Times)) {
        bending[step.slot] = 1;
      }
    }
    return bending;
  }
}
