package majorant.verify.engine.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import majorant.inequality.Bounds;
import majorant.inequality.LogBounds;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.model.Solution;
import majorant.problem.Problem;
import majorant.step.Coefficients;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Implementation.MeanAndSd;
import majorant.verify.contract.Implementation.ModelSolution;
import majorant.verify.contract.Implementation.Thetas;
import majorant.verify.contract.Operation;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Implementation} whose calls are sent as requests: the inverse of {@link Responder#of}.
 * An error reply, or one that is malformed, is an {@link AssertionError}.
 */
public final class Client implements DeclaredImplementation {
  /**
   * Begins the status of a {@code solve} or an {@code optimize} whose reply is an error, or has no
   * status.
   */
  public static final String NO_ANSWER = "no answer: ";

  private final Hello hello;
  private final @Nullable Request likely;
  private final Responder responder;
  private final Map<String, String> malformed = new LinkedHashMap<>();

  /** Takes the request that is likely to be asked, so that its model is not written again. */
  public Client(Hello hello, @Nullable Request likely, Responder responder) {
    this.likely = likely;
    this.hello = hello;
    this.responder = responder;
  }

  /**
   * Returns what was wrong with each field that was read as NaN. One bad field of several must not
   * fail the checks of the others.
   */
  public Map<String, String> malformedFields() {
    return Collections.unmodifiableMap(malformed);
  }

  @Override
  public Hello hello() {
    return hello;
  }

  @Override
  public MeanAndSd moments(double[] z) {
    Reply reply = answer(Request.ofSeries(Operation.MOMENTS, z));
    return new MeanAndSd(number(reply, "mean"), number(reply, "sd"));
  }

  @Override
  public Bounds bounds(double[] z) {
    Reply reply = answer(Request.ofSeries(Operation.BOUNDS, z));
    return new Bounds(
        number(reply, "minLower"),
        number(reply, "minUpper"),
        number(reply, "maxLower"),
        number(reply, "maxUpper"));
  }

  @Override
  public LogBounds logBounds(double[] z) {
    Reply reply = answer(Request.ofSeries(Operation.LOG_BOUNDS, z));
    return new LogBounds(number(reply, "lower"), number(reply, "upper"));
  }

  @Override
  public Coefficients coefficients(double[] y) {
    Reply reply = answer(Request.ofSeries(Operation.COEFFICIENTS, y));
    return new Coefficients(number(reply, "alpha"), number(reply, "beta"), number(reply, "T"));
  }

  @Override
  public double root(int n, double eta, double alpha, double beta) {
    Request request = Request.of(Operation.ROOT).with("n", n).with("eta", eta);
    return number(answer(request.with("alpha", alpha).with("beta", beta)), "t");
  }

  @Override
  public double root2(int n, double eta, double mean, double norm) {
    Request request = Request.of(Operation.ROOT2).with("n", n).with("eta", eta);
    return number(answer(request.with("mean", mean).with("norm", norm)), "t");
  }

  @Override
  public Thetas theta(Problem problem, double[] x, double[] r, double[] d, double t) {
    Reply reply = answer(Request.at(Operation.THETA, problem, x, r).with("d", d).with("t", t));
    if (Stream.of("theta", "theta1", "theta2", "theta3").noneMatch(reply::has)) {
      throw malformed("it has none of theta, theta1, theta2 and theta3");
    }
    return new Thetas(
        optional(reply, "theta"),
        optional(reply, "theta1"),
        optional(reply, "theta2"),
        optional(reply, "theta3"));
  }

  @Override
  public double[] direction(Problem problem, double[] x, double[] r) {
    return vector(answer(Request.at(Operation.DIRECTION, problem, x, r)), "d", problem.n());
  }

  @Override
  public double step(Problem problem, double[] x, double[] r, double[] d) {
    return number(answer(Request.at(Operation.STEP, problem, x, r).with("d", d)), "t");
  }

  @Override
  public double[] center(Problem problem, double[] r) {
    Request request = Request.of(Operation.CENTER).with(problem).with("r", r);
    return vector(answer(request), "x", problem.n());
  }

  /** An error that the implementation reports itself is one more way to give up. */
  @Override
  public Solution solve(Problem problem, double gap) {
    Reply reply = responder.ask(Request.of(Operation.SOLVE).with(problem).with("gap", gap));
    if (reply.costARestart()) {
      throw new AssertionError(error(reply));
    }
    String status = status(reply);
    return status.equals("optimal")
        ? new Solution(status, vector(reply, "x", problem.n()), optional(reply, "objective"))
        : Solution.failed(status);
  }

  @Override
  public ModelSolution optimize(Model model, double gap) {
    return optimize(model, gap, new double[0]);
  }

  /**
   * As {@link #solve}, but each fault fails only its own check: a crash or a hang is a status, and
   * a malformed vector is read as NaN.
   */
  @Override
  public ModelSolution optimize(Model model, double gap, double[] start) {
    Reply reply =
        responder.ask(
            likely != null && likely.asks(model, gap, start)
                ? likely
                : Request.ofModel(model, gap, start));
    ModelSolution bare = ModelSolution.of(status(reply));
    int n = model.columns().size();
    int m = model.rows().size();
    if (!bare.status().equals("optimal")) {
      // Some solvers leave the other status's field filled with what is no proof of anything.
      double[] none = {};
      return bare.withFarkas(
              bare.status().equals("unbounded") ? none : optional(reply, "farkas", m))
          .withRay(bare.status().equals("infeasible") ? none : optional(reply, "ray", n));
    }
    ModelSolution optimal =
        bare.withX(vectorOrNaN(reply, "x", n)).withMultipliers(optional(reply, "multipliers", m));
    return reply.has("objective") ? optimal.withObjective(number(reply, "objective")) : optimal;
  }

  private double[] optional(Reply reply, String field, int n) {
    JsonNode node = reply.json().path(field);
    boolean absent = !reply.has(field) || (node.isContainerNode() && node.isEmpty());
    return absent ? new double[0] : vectorOrNaN(reply, field, n);
  }

  private double[] vectorOrNaN(Reply reply, String field, int n) {
    try {
      return vector(reply, field, n);
    } catch (AssertionError e) {
      malformed.put(field, String.valueOf(e.getMessage()));
      return Vectors.filled(Math.max(1, n), Double.NaN);
    }
  }

  private static String status(Reply reply) {
    if (reply.has("error")) {
      return error(reply);
    }
    return reply.has("status")
        ? reply.json().path("status").asText()
        : NO_ANSWER + "the reply has no status";
  }

  private Reply answer(Request request) {
    Reply reply = responder.ask(request);
    if (reply.has("error")) {
      throw new AssertionError(error(reply));
    }
    return reply;
  }

  private static String error(Reply reply) {
    return NO_ANSWER + reply.json().path("error").asText(reply.toString());
  }

  private double number(Reply reply, String field) {
    try {
      return reply.number(field);
    } catch (IllegalArgumentException e) {
      malformed.put(field, "malformed reply: " + e.getMessage());
      return Double.NaN;
    }
  }

  private OptionalDouble optional(Reply reply, String field) {
    return reply.has(field) ? OptionalDouble.of(number(reply, field)) : OptionalDouble.empty();
  }

  private static double[] vector(Reply reply, String field, int n) {
    double[] values;
    try {
      values = reply.vector(field);
    } catch (IllegalArgumentException e) {
      throw malformed(String.valueOf(e.getMessage()));
    }
    if (values.length != n) {
      throw new AssertionError(field + " has " + values.length + " entries, not " + n);
    }
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new AssertionError(field + " has an entry that is not finite");
    }
    return values;
  }

  private static AssertionError malformed(String why) {
    return new AssertionError("malformed reply: " + why);
  }
}
