package majorant.verify.method.judge;

import java.util.Arrays;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.problem.Matrix;
import majorant.problem.Problem;
import majorant.verify.contract.Operation;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.protocol.Request;
import majorant.verify.method.generate.planted.PlantedPoint;
import majorant.verify.method.term.LinearPart;
import majorant.verify.method.term.Term;

/**
 * Valid requests that differ from a case's in one way. Sent just before it, one of them fills any
 * cache whose key leaves something out, and the case then gets the stale answer.
 */
public final class NeighbourRequests {
  /** A prime, so that the ways meet every kind of objective and of input in turn. */
  public static final int WAYS = 11;

  private NeighbourRequests() {}

  /** Returns the relative number {@code way}. Number 0 is the request itself. */
  public static Request of(Case c, int way, boolean vectorBarrier) {
    Request request = c.request();
    if (way == 0) {
      return request;
    }
    if (c instanceof SeriesCase series) {
      return Request.ofSeries(request.operation(), series(series.z(), way));
    }
    return c instanceof RootCase
        ? root(RootArguments.of(request), way).request()
        : onAProblem(c, way, vectorBarrier);
  }

  /** Changes one entry, or all; or two, so that the sum stays. No entry changes its sign. */
  private static double[] series(double[] z, int way) {
    int last = z.length - 1;
    double part = Math.min(Math.abs(z[0]), Math.abs(z[last])) / 2;
    switch (way % 5) {
      case 0 -> z[0] *= 0.5;
      case 1 -> z[last] *= 0.5;
      case 2 -> z[last / 2] *= 0.5;
      case 3 -> Arrays.setAll(z, i -> z[i] / 2);
      default -> {
        z[0] -= part;
        z[last] += part;
      }
    }
    return z;
  }

  /** Keeps α ≥ β, and ‖y‖ ≥ √n·|ȳ|. */
  private static RootArguments root(RootArguments a, int way) {
    boolean first = a.operation() == Operation.ROOT;
    int n = a.n();
    double[] v = a.values();
    switch (way % 4) {
      case 0 -> n = first ? n + 1 : Math.max(2, n - 1);
      case 1 -> v[0] -= 1;
      case 2 -> v[1] = first ? v[1] + 1 : v[1] / 2;
      default -> v[2] += first ? -1 : 1;
    }
    return new RootArguments(a.operation(), n, v[0], v[1], v[2]);
  }

  private static Request onAProblem(Case c, int way, boolean vectorBarrier) {
    Request request = c.request();
    Problem p = request.problem();
    boolean atAPoint = c instanceof PointCase;
    double[] x = atAPoint ? request.vector("x") : Json.vector(c.planted().path("x"), "x");
    double[] start = atAPoint ? x : p.x0();
    double[] between = Vectors.of(x.length, j -> (x[j] + p.x0()[j]) / 2);
    // One weight alone may change unless r is a scalar, or θ needs its ρ to stay positive.
    boolean oneWeight = vectorBarrier && request.operation() != Operation.THETA;
    Request relative =
        switch (way) {
          case 1 -> loosened(request, false);
          case 2 -> loosened(request, oneWeight);
          case 3, 4 ->
              atAPoint
                  ? request.with("x", between)
                  : request.with(Problem.of(p.objective(), p.b(), p.c(), between));
          case 5 -> request.with(tilted(p));
          case 6 -> request.with(Term.map(p, Term.class, Term::bent));
          case 7 -> doubled(request, p);
          case 8 -> request.with(bounded(p, start));
          case 9 -> request.with(bounded(Term.map(tilted(p), Term.class, Term::bent), start));
          default -> request.json().has("t") ? request.with("t", request.number("t") / 2) : request;
        };
    return relative.json().has("d") && !relative.equals(request) && way < WAYS - 1
        ? withItsDirection(relative)
        : relative;
  }

  /** Asks for a larger r, or for a gap that is far looser. */
  private static Request loosened(Request request, boolean oneWeight) {
    if (request.operation() == Operation.SOLVE) {
      return request.with("gap", 1e4 * request.number("gap"));
    }
    double[] r = request.vector("r");
    return request.with(
        "r", Vectors.of(r.length, i -> oneWeight && i < r.length - 1 ? r[i] : 2 * r[i]));
  }

  /** Doubles c, and with it the points. The rays of the feasible set stay, and so does A4. */
  private static Request doubled(Request request, Problem p) {
    Request changed = request.with(Problem.of(p.objective(), p.b(), twice(p.c()), twice(p.x0())));
    return request.json().has("x") ? changed.with("x", twice(request.vector("x"))) : changed;
  }

  private static double[] twice(double[] values) {
    return Vectors.along(values, 1, values);
  }

  /** Makes the first row positive, which bounds the feasible set, and puts it through x. */
  private static Problem bounded(Problem p, double[] x) {
    double[][] rows = p.b().toArray();
    // Square roots of distinct numbers are no combination of the other rows' short decimals.
    rows[0] = Vectors.of(p.n(), j -> Math.sqrt(2 + j));
    Matrix b = Matrix.of(rows);
    return Problem.of(p.objective(), b, b.times(x), x);
  }

  private static Problem tilted(Problem p) {
    return Term.map(p, Term.class, term -> term.plus(LinearPart.rising(p.n())));
  }

  /** Gives a changed request its own Newton direction, and a t inside every domain. */
  private static Request withItsDirection(Request request) {
    double[] x = request.vector("x");
    double[] d = PlantedPoint.at(request.problem(), x, request.vector("r")).d();
    double[] y = Vectors.over(d, x);
    Request directed = request.with("d", d);
    return request.json().has("t")
        ? directed.with("t", Math.min(request.number("t"), 0.9 / Math.sqrt(Vectors.dot(y, y))))
        : directed;
  }
}
