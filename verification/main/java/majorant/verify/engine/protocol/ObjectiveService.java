package majorant.verify.engine.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import majorant.exact.ExactVectors;
import majorant.formula.doubles.Tape;
import majorant.internal.ObjectiveKind;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.model.Model;
import majorant.problem.Objective;
import majorant.problem.internal.Formulas;
import majorant.verify.proof.Prover;
import majorant.verify.proof.exact.Interval;
import majorant.verify.proof.exact.IntervalReading;
import majorant.verify.proof.exact.UndefinedException;
import org.jspecify.annotations.Nullable;

/** Answers {@code evaluate} with the objective of one request, as that request states it. */
final class ObjectiveService {
  private static final String FIELD = "evaluate";

  private final Request request;
  private @Nullable Objective objective;
  private double sign = 1;

  ObjectiveService(Request request) {
    this.request = request;
  }

  /** Beside other fields, {@code evaluate} is an unknown one unless formulas are on offer. */
  static boolean isAsked(Reply line, Hello hello) {
    return line.has(FIELD)
        && (hello.offers(ObjectiveKind.FORMULA)
            || line.json().size() == (line.json().has("hessian") ? 2 : 1));
  }

  /**
   * Returns the line that answers. Outside the domain each of its numbers is NaN.
   *
   * @throws IOException if the question is malformed
   */
  String answer(Reply question) throws IOException {
    Objective g = objective();
    int n = g.dimension();
    double[] x;
    try {
      x = question.vector(FIELD);
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
    if (x.length != n) {
      throw new IOException(FIELD + " has " + x.length + " entries, not " + n);
    }
    double value = Arrays.stream(x).allMatch(Double::isFinite) ? g.value(x) : Double.NaN;
    boolean inside = Double.isFinite(value) || (!Double.isNaN(value) && overflows(g, x));
    double[] none = Vectors.filled(n, Double.NaN);
    ObjectNode json = Json.object().put("value", inside ? sign * value + 0.0 : Double.NaN);
    json.set("gradient", stated(inside ? g.gradient(x) : none));
    if (question.json().path("hessian").asBoolean()) {
      ArrayNode rows = json.putArray("hessian");
      for (double[] row : inside ? List.of(g.hessian(x).toArray()) : Collections.nCopies(n, none)) {
        rows.add(stated(row));
      }
    }
    return Json.write(json);
  }

  /** An infinite value is an overflow, unless x is a pole, which is outside the domain. */
  private static boolean overflows(Objective g, double[] x) {
    try {
      for (Tape term : Formulas.among(g)) {
        new IntervalReading(
                j -> Interval.of(ExactVectors.shortest(x[j]), Prover.DIGITS),
                Prover.DIGITS,
                () -> {})
            .read(term.source().root());
      }
      return true;
    } catch (UndefinedException pole) {
      return false;
    }
  }

  /** Adding 0 turns −0 into 0. */
  private JsonNode stated(double[] values) {
    return Json.array(Vectors.of(values.length, j -> sign * values[j] + 0.0));
  }

  private Objective objective() throws IOException {
    if (objective != null) {
      return objective;
    }
    if (request.json().has("model")) {
      Model model = request.model();
      sign = model.maximises() ? -1 : 1;
      objective = model.objective();
    } else if (request.json().has("problem")) {
      objective = request.problem().objective();
    } else {
      throw new IOException(
          "it asked to evaluate, but " + request.operation() + " has no objective");
    }
    return objective;
  }
}
