package majorant.verify.method.hunt;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import majorant.verify.engine.judge.Cause;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.cause.KnownCause;
import majorant.verify.method.hunt.loss.Loss;
import majorant.verify.method.hunt.space.LineSpace;
import majorant.verify.method.judge.NamedRule;
import majorant.verify.method.judge.RequestedLine;
import majorant.verify.method.oracle.Ray;

/**
 * The cause of a failing step. Any descending step is right, so the protocol does not say which
 * formula is behind it, and a cure that is a root must be the root of the majorant in use. That is
 * found out by asking.
 */
final class StepCause {
  /** Two formulas for one root agree to this share on ordinary inputs, and two rules do not. */
  private static final double AGREEMENT = 1e-6;

  /** The hazards whose words and cure are about the paper's own majorant. */
  private static final Set<KnownCause> OF_THE_PAPER =
      EnumSet.of(
          KnownCause.NEAR_CENTRE,
          KnownCause.FAR_FROM_CENTRE,
          KnownCause.SINGULAR_ROOT,
          KnownCause.UNEQUAL_WEIGHTS);

  private static final String TWO_LOGARITHMS =
      "for the majorant A*h(t*alpha) + B*h(t*beta) and the descent D, with p = alpha*(A*alpha - D),"
          + " q = beta*(B*beta - D), a = alpha*beta*(A*alpha + B*beta - D) and s = hypot(p - q, 2*sqrt(A*B)*alpha*beta):"
          + " t = 2*D/(p + q + s) if p + q > 0, else (s - p - q)/(2*a) if a > 0, else Infinity";

  private static final String ONE_LOGARITHM =
      "for the majorant w*h(-t*nu) and the descent D: t = D/(nu*(w*nu + D))";

  private StepCause() {}

  static Cause of(KnownCause hazard, Evaluator evaluator, LineSpace space) {
    if (!OF_THE_PAPER.contains(hazard)) {
      return hazard.cause();
    }
    Optional<NamedRule> rule = ruleInUse(evaluator, space);
    if (rule.isEmpty()) {
      return new Cause(
          "not known: the step is that of no known rule, so no cure is given; 'majorant review' finds the part of a formula that cancels",
          "");
    }
    String words =
        "on ordinary inputs this is the step of the rule " + rule.get() + ", but here it is not";
    String rest =
        "; take D = lambda^2 as a sum of squares, g's change from its remainder, and cap t at (1 - 2^-50)/max(-y)";
    return switch (rule.get()) {
      case PAPER -> hazard.cause();
      case SHARP, WEIGHTED -> new Cause(words, TWO_LOGARITHMS + rest);
      case ONE_LOG -> new Cause(words, ONE_LOGARITHM + rest);
    };
  }

  /** For a scalar r the rule weighted is the paper's, which is therefore tried first. */
  private static Optional<NamedRule> ruleInUse(Evaluator evaluator, LineSpace space) {
    List<Optional<Evaluation>> answers =
        space.nearlyLinear().stream().map(evaluator::evaluate).toList();
    return Stream.of(NamedRule.PAPER, NamedRule.WEIGHTED, NamedRule.SHARP, NamedRule.ONE_LOG)
        .filter(
            rule ->
                !answers.isEmpty()
                    && answers.stream()
                        .allMatch(answer -> answer.filter(own -> follows(own, rule)).isPresent()))
        .findFirst();
  }

  private static boolean follows(Evaluation answer, NamedRule rule) {
    RequestedLine line = RequestedLine.of(answer.request());
    Ray ray = line.ray();
    Real[] r = Reals.of(line.r());
    double root = rule.majorant(r, ray.y()).root(rule.descent(ray, r)).toDouble();
    return answer.loss().kind() != Loss.Kind.NO_ANSWER
        && Math.abs(answer.reply().number("t") - root) <= AGREEMENT * root;
  }
}
