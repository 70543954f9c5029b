package majorant.verify.method.claim.run;

import java.util.List;
import java.util.Optional;

/**
 * One statement of the paper, or one that this project adds to it.
 *
 * @param recorded the verdict of docs/claims.md; a run computes its own, and compares
 * @param remedy the condition, or what is true instead; empty if the claim holds
 * @param theorem the name of its proof in verification/theorems, under its condition
 */
public record Claim(
    String id,
    String section,
    String statement,
    ClaimVerdict recorded,
    String remedy,
    Optional<String> theorem) {

  /** The claims, in the paper's order. */
  public static final List<Claim> ALL =
      List.of(
          stated("psi-convex", "1.2", "psi is convex in (r, x)"),
          stated("psi-closed", "1.2", "psi is lower semicontinuous")
              .conditional(
                  "It holds if 0 ln 0 = 0 is applied to each term, and not only to r = 0 as a whole."),
          stated("value-convex", "1.2", "m(r) is convex"),
          stated("solution-unique", "1.2.1", "by A4, (P1) has one optimal solution")
              .refuted("A4 makes the optimal set bounded, which is all that the proof needs."),
          stated("center-unique", "1.2.1", "x(r) is unique and strictly feasible, and solves (4)"),
          stated("center-smooth", "1.2.2", "x(r) is differentiable for all r >= 0")
              .refuted("It is differentiable for r > 0. At r = 0 it need not even have a limit."),
          stated("center-sensitivity", "1.2.2", "the derivatives of x(r) and lambda(r) solve (5)"),
          stated("value-gradient", "1.2.2", "grad m(r) = e + ln r - ln x(r)"),
          stated("gap-bound", "1.2.2", "0 <= g(x(r)) - g* <= sum r").proved(),
          stated("multiplier-bound", "1.2.2", "0 <= <v*, x(r)> <= sum r"),
          stated("strong-convexity-bound", "1.2.2", "norm(x(r) - x*) <= sqrt(2 sum r/gamma)"),
          stated("variance-forms", "2", "the two forms of the variance are equal"),
          stated("prop-2.1", "2", "the four bounds on min z and max z").proved(),
          stated("cor-2.1", "2", "ln(mean - sd sqrt(n-1)) <= sum ln z <= ln(mean + sd sqrt(n-1))")
              .refuted("Both bounds hold once they are multiplied by n."),
          stated("thm-2.1", "2", "A1 <= sum ln z <= A2")
              .proved()
              .conditional("It holds if mean - sd sqrt(n-1) > 0; otherwise read A1 as -infinity."),
          stated("newton-feasible", "3.1", "Bd = 0, so each iterate keeps Bx = c").proved(),
          stated("newton-scaled", "3.1", "(7) gives the same d as the unscaled system"),
          stated("newton-identity", "3.2", "(6), and so theta'(0) + theta''(0) = 0").proved(),
          stated(
                  "rho-positive",
                  "3.2",
                  "rho = mean r - sd sqrt(n-1) can serve as a positive divisor")
              .refuted("Only rho <= min r holds."),
          stated("theta-le-theta1", "3.2", "theta <= theta1")
              .conditional(
                  "It holds for uniform r, where they are equal. Their difference, sum (1 - r/rho) ln(1 + ty), has either sign."),
          stated("theta-derivatives", "3.2-3.7", "the printed derivatives of each theta and omega"),
          stated("theta1-descends", "3.2", "theta1'(0) <= 0")
              .conditional("It holds for uniform r."),
          stated("theta1-case-a", "3.2", "if y >= 0, then theta1'(0) <= 0")
              .refuted(
                  "With y >= 0, theta1'(0) is at least theta'(0), which is the wrong way round."),
          stated("theta1-case-b", "3.2", "if y < 0, then theta1'(0) + theta1''(0) <= 0"),
          stated(
                  "theta1-le-theta2",
                  "3.3",
                  "theta1 <= theta2 on [0,T[, which lies inside theta's domain")
              .proved(),
          stated("theta-descends", "3.3, 3.5", "theta(t*) < 0 at the minimiser t* of theta2")
              .conditional("It holds for uniform r and d != 0."),
          stated(
              "theta-contact",
              "3.3, 3.7",
              "theta1, theta2 and theta3 share value, slope and curvature at 0"),
          stated("eta-linear", "3.4", "for linear g, omega = theta2 with eta = <c, d>/n")
              .conditional("It holds if rho = 1. In general eta = <c, d>/(n rho)."),
          stated("secant-bound", "3.5", "theta2 <= omega on ]0,tBar]"),
          stated("unit-step", "3.5", "if T > 1, the step 1 is optimal")
              .refuted("The step 1 is then feasible, but may raise the barrier function."),
          stated("secant-loop", "3.5", "moving tBar to t* + zeta (T - t*) ends with a descent")
              .refuted(
                  "A larger tBar steepens the secant. Halving it works: see safeguarded-secant."),
          stated(
                  "omega-at-zero",
                  "3.6",
                  "omega'(0) = n(eta - mean y), omega''(0) = n(mean y^2 + sd_x^2)")
              .conditional("It holds with sd_y in the place of sd_x."),
          stated("root-in-domain", "3.6", "the four cases give the one root of omega' in ]0,T[")
              .proved()
              .conditional("It holds if omega'(0) < 0, and beta < 0 or eta > 0."),
          stated(
              "one-log-inequality",
              "3.7",
              "sum ln(1 + ty) >= (norm y + n mean y) t + ln(1 - t norm y)"),
          stated("theta2-le-theta3", "3.7", "theta2 <= theta3 on [0,T3[, and T3 <= T").proved(),
          stated("theta3-descends", "3.7", "the minimiser of theta3 lowers theta1")
              .conditional("It holds for uniform r and d != 0."),
          stated("delta-range", "4.1", "any delta in [0,1]^n shrinks r and keeps it usable")
              .conditional("It holds for delta in ]0,1[^n."),
          stated("example1-convex", "5", "Example 1's g is convex on K, as A1 needs")
              .refuted(
                  "It is convex if the second 2 on the diagonal of Q is at i = n, not at i = m."),
          stated("example2-smooth", "5", "Example 2's g is differentiable on K, as A1 needs")
              .refuted("It is smooth for x > 0, which is all that the method uses."),
          stated("table-1", "6", "Table 1's minima, to one unit in the last printed digit")
              .refuted("The optimum at n = 100 is 10.92791."),
          stated("table-2", "6", "Table 2's minima, to one unit in the last printed digit")
              .refuted("The optimum is 3n ln 3. The row 500 holds that for n = 100."),
          stated("table-3", "6", "Table 3's minima, to one unit in the last printed digit")
              .refuted("The optimum is 2.5n ln 1.25. It would be 0 for b = 4."),
          stated(
                  "weighted-bound",
                  "added",
                  "sum r h(ty) <= A h(t alpha) + B h(t beta), for any r > 0")
              .proved(),
          stated("weighted-chain", "added", "theta0 <= sharp <= weighted <= one-log"),
          stated(
              "weighted-reduces",
              "added",
              "for uniform r, weighted is rho theta2 and one-log is rho theta3"),
          stated(
                  "stable-root",
                  "added",
                  "the stable root minimises -Dt + A h(t alpha) + B h(t beta)")
              .proved(),
          stated(
              "root2-formula",
              "added",
              "omega2' is 0 at D/(norm y^2 + D norm y), with D = n(mean y - eta)"),
          stated(
                  "safeguarded-secant",
                  "added",
                  "the safeguarded step is strictly feasible, and theta0(t) < 0")
              .proved(),
          stated(
              "gap-certificate",
              "added",
              "the multipliers of a short Newton step bound g(x) - g*"));

  /** Returns a claim that holds, unless a remedy is added. */
  private static Claim stated(String id, String section, String statement) {
    return new Claim(id, section, statement, ClaimVerdict.HOLDS, "", Optional.empty());
  }

  private Claim proved() {
    return new Claim(
        id, section, statement, recorded, remedy, Optional.of(id.replaceAll("[-.]", "_")));
  }

  private Claim conditional(String condition) {
    return new Claim(id, section, statement, ClaimVerdict.CONDITIONAL, condition, theorem);
  }

  private Claim refuted(String instead) {
    return new Claim(id, section, statement, ClaimVerdict.REFUTED, instead, theorem);
  }

  public static Claim named(String id) {
    return ALL.stream()
        .filter(claim -> claim.id.equals(id))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no claim is called " + id));
  }
}
