package majorant.verify.method.cause;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Circumstances;
import majorant.verify.engine.protocol.Request;

/** The kind of bug that a case exposes, read off the branch or the hazard on which it lies. */
public final class ExposedBug {
  private ExposedBug() {}

  public static String of(Case c) {
    return c.exposedBug().orElseGet(() -> ofTheMethod(c));
  }

  private static String ofTheMethod(Case c) {
    Request request = c.request();
    Circumstances circumstances = c.circumstances();
    if (circumstances.mayGiveUp()) {
      return circumstances.tier() == Tier.HARD
          ? "a buffer of fixed size"
          : "a cap on the steps or the halvings that returns an answer anyway";
    }
    if (circumstances.tier() != c.tier()) {
      return "an absolute tolerance, or exp with no shift: ordinary data in other units";
    }
    List<KnownCause> known = new ArrayList<>(KnownCause.branches(request.operation()));
    known.addAll(c.tier() == Tier.HARD ? KnownCause.hazards(request.operation()) : List.of());
    String otherwise =
        c.tier() == Tier.HARD ? "lost digits, single precision, or an absolute threshold" : slip(c);
    return known.stream()
        .filter(cause -> cause.threatens(request))
        .map(cause -> cause.cause().words())
        .findFirst()
        .orElse(otherwise);
  }

  private static String slip(Case c) {
    String kind =
        switch (c.request().operation()) {
          case THETA -> "a wrong term, divisor or domain";
          case DIRECTION -> "a wrong or dropped term of the Newton system";
          case STEP -> "a step that leaves the domain or overshoots";
          case CENTER, SOLVE -> "early stopping, or drift off Bx = c";
          default -> "a wrong divisor, factor, root or sign";
        };
    JsonNode problem = c.request().json().path("problem");
    String type = problem.at("/objective/type").asText();
    String objective = problem.isMissingNode() ? "" : ", for the objective " + type;
    String weights = c.isUniform() ? "" : "; " + KnownCause.SCALAR_R.cause().words();
    return kind + objective + weights + atSize(c.request().json());
  }

  private static String atSize(JsonNode request) {
    int n =
        request.path("n").asInt()
            + Stream.of("/z", "/y", "/problem/x0").mapToInt(path -> request.at(path).size()).sum();
    if (n == 1 || n == 2) {
      return "; a bug only at n = " + n;
    }
    return n > 16 ? "; a bug only at large n" : "";
  }
}
