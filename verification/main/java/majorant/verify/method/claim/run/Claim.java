package majorant.verify.method.claim.run;

import static majorant.verify.method.claim.run.ClaimVerdict.CONDITIONAL;
import static majorant.verify.method.claim.run.ClaimVerdict.REFUTED;

import java.util.List;

/**
 * One statement of the paper, or one that this project adds to it.
 *
 * @param recorded the verdict of docs/claims.md; a run computes its own, and compares
 * @param remedy the condition, or what is true instead; empty if the claim holds
 */
public record Claim(
    String id, String section, String statement, ClaimVerdict recorded, String remedy) {

  /** The claims, in the paper's order. */
  public static final List<Claim> ALL =
      List.of(
          holds("psi-convex", "1.2", "psi is convex in (r, x)"),
          new Claim(
              "psi-closed",
              "1.2",
              "psi is lower semicontinuous",
              CONDITIONAL,
              "It holds if 0 ln 0 = 0 is applied to each term, and not only to r = 0 as a whole."),
          holds("value-convex", "1.2", "m(r) is convex"),
          new Claim(
              "solution-unique",
              "1.2.1",
              "by A4, (P1) has one optimal solution",
              REFUTED,
              "A4 makes the optimal set bounded, which is all that the proof needs."),
          holds("center-unique", "1.2.1", "x(r) is unique and strictly feasible, and solves (4)"),
          new Claim(
              "center-smooth",
              "1.2.2",
              "x(r) is differentiable for all r >= 0",
              REFUTED,
              "It is differentiable for r > 0. At r = 0 it need not even have a limit."),
          holds("center-sensitivity", "1.2.2", "the derivatives of x(r) and lambda(r) solve (5)"),
          holds("value-gradient", "1.2.2", "grad m(r) = e + ln r - ln x(r)"),
          holds("gap-bound", "1.2.2", "0 <= g(x(r)) - g* <= sum r"),
          holds("multiplier-bound", "1.2.2", "0 <= <v*, x(r)> <= sum r"),
          holds("strong-convexity-bound", "1.2.2", "norm(x(r) - x*) <= sqrt(2 sum r/gamma)"),
          holds("variance-forms", "2", "the two forms of the variance are equal"),
          holds("prop-2.1", "2", "the four bounds on min z and max z"),
          new Claim(
              "cor-2.1",
              "2",
              "ln(mean - sd sqrt(n-1)) <= sum ln z <= ln(mean + sd sqrt(n-1))",
              REFUTED,
              "Both bounds hold once they are multiplied by n."),
          new Claim(
              "thm-2.1",
              "2",
              "A1 <= sum ln z <= A2",
              CONDITIONAL,
              "It holds if mean - sd sqrt(n-1) > 0; otherwise read A1 as -infinity."),
          holds("newton-feasible", "3.1", "Bd = 0, so each iterate keeps Bx = c"),
          holds("newton-scaled", "3.1", "(7) gives the same d as the unscaled system"),
          holds("newton-identity", "3.2", "(6), and so theta'(0) + theta''(0) = 0"),
          new Claim(
              "rho-positive",
              "3.2",
              "rho = mean r - sd sqrt(n-1) can serve as a positive divisor",
              REFUTED,
              "Only rho <= min r holds."),
          new Claim(
              "theta-le-theta1",
              "3.2",
              "theta <= theta1",
              CONDITIONAL,
              "It holds for uniform r, where they are equal. Their difference, sum (1 - r/rho) ln(1 + ty), has either sign."),
          holds("theta-derivatives", "3.2-3.7", "the printed derivatives of each theta and omega"),
          new Claim(
              "theta1-descends", "3.2", "theta1'(0) <= 0", CONDITIONAL, "It holds for uniform r."),
          new Claim(
              "theta1-case-a",
              "3.2",
              "if y >= 0, then theta1'(0) <= 0",
              REFUTED,
              "With y >= 0, theta1'(0) is at least theta'(0), which is the wrong way round."),
          holds("theta1-case-b", "3.2", "if y < 0, then theta1'(0) + theta1''(0) <= 0"),
          holds(
              "theta1-le-theta2",
              "3.3",
              "theta1 <= theta2 on [0,T[, which lies inside theta's domain"),
          new Claim(
              "theta-descends",
              "3.3, 3.5",
              "theta(t*) < 0 at the minimiser t* of theta2",
              CONDITIONAL,
              "It holds for uniform r and d != 0."),
          holds(
              "theta-contact",
              "3.3, 3.7",
              "theta1, theta2 and theta3 share value, slope and curvature at 0"),
          new Claim(
              "eta-linear",
              "3.4",
              "for linear g, omega = theta2 with eta = <c, d>/n",
              CONDITIONAL,
              "It holds if rho = 1. In general eta = <c, d>/(n rho)."),
          holds("secant-bound", "3.5", "theta2 <= omega on ]0,tBar]"),
          new Claim(
              "unit-step",
              "3.5",
              "if T > 1, the step 1 is optimal",
              REFUTED,
              "The step 1 is then feasible, but may raise the barrier function."),
          new Claim(
              "secant-loop",
              "3.5",
              "moving tBar to t* + zeta (T - t*) ends with a descent",
              REFUTED,
              "A larger tBar steepens the secant. Halving it works: see safeguarded-secant."),
          new Claim(
              "omega-at-zero",
              "3.6",
              "omega'(0) = n(eta - mean y), omega''(0) = n(mean y^2 + sd_x^2)",
              CONDITIONAL,
              "It holds with sd_y in the place of sd_x."),
          new Claim(
              "root-in-domain",
              "3.6",
              "the four cases give the one root of omega' in ]0,T[",
              CONDITIONAL,
              "It holds if omega'(0) < 0, and beta < 0 or eta > 0."),
          holds(
              "one-log-inequality",
              "3.7",
              "sum ln(1 + ty) >= (norm y + n mean y) t + ln(1 - t norm y)"),
          holds("theta2-le-theta3", "3.7", "theta2 <= theta3 on [0,T3[, and T3 <= T"),
          new Claim(
              "theta3-descends",
              "3.7",
              "the minimiser of theta3 lowers theta1",
              CONDITIONAL,
              "It holds for uniform r and d != 0."),
          new Claim(
              "delta-range",
              "4.1",
              "any delta in [0,1]^n shrinks r and keeps it usable",
              CONDITIONAL,
              "It holds for delta in ]0,1[^n."),
          new Claim(
              "example1-convex",
              "5",
              "Example 1's g is convex on K, as A1 needs",
              REFUTED,
              "It is convex if the second 2 on the diagonal of Q is at i = n, not at i = m."),
          new Claim(
              "example2-smooth",
              "5",
              "Example 2's g is differentiable on K, as A1 needs",
              REFUTED,
              "It is smooth for x > 0, which is all that the method uses."),
          new Claim(
              "table-1",
              "6",
              "Table 1's minima, to one unit in the last printed digit",
              REFUTED,
              "The optimum at n = 100 is 10.92791."),
          new Claim(
              "table-2",
              "6",
              "Table 2's minima, to one unit in the last printed digit",
              REFUTED,
              "The optimum is 3n ln 3. The row 500 holds that for n = 100."),
          new Claim(
              "table-3",
              "6",
              "Table 3's minima, to one unit in the last printed digit",
              REFUTED,
              "The optimum is 2.5n ln 1.25. It would be 0 for b = 4."),
          holds(
              "weighted-bound",
              "added",
              "sum r h(ty) <= A h(t alpha) + B h(t beta), for any r > 0"),
          holds("weighted-chain", "added", "theta0 <= sharp <= weighted <= one-log"),
          holds(
              "weighted-reduces",
              "added",
              "for uniform r, weighted is rho theta2 and one-log is rho theta3"),
          holds(
              "root2-formula",
              "added",
              "omega2' is 0 at D/(norm y^2 + D norm y), with D = n(mean y - eta)"),
          holds(
              "safeguarded-secant",
              "added",
              "the safeguarded step is strictly feasible, and theta0(t) < 0"),
          holds(
              "gap-certificate",
              "added",
              "the multipliers of a short Newton step bound g(x) - g*"));

  private static Claim holds(String id, String section, String statement) {
    return new Claim(id, section, statement, ClaimVerdict.HOLDS, "");
  }

  public static Claim named(String id) {
    return ALL.stream()
        .filter(claim -> claim.id.equals(id))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no claim is called " + id));
  }
}
