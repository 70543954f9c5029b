package majorant.verify.method.claim;

import static majorant.verify.method.claim.run.Tests.Form.CONDITIONED;
import static majorant.verify.method.claim.run.Tests.Form.PINNED;

import java.util.List;
import majorant.verify.engine.real.Real;
import majorant.verify.method.claim.Descent.Derivatives;
import majorant.verify.method.claim.run.Claims;
import majorant.verify.method.claim.run.Tests;
import majorant.verify.method.generate.RootGenerator;
import majorant.verify.method.oracle.Radau;
import majorant.verify.method.oracle.Roots;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;

/** The roots of ω′ (§3.6) and of ω₂′ (§3.7.1). */
class RootClaims extends Claims {

  /** Draws (n, η, α, β). */
  @Provide
  Arbitrary<double[]> omega() {
    return inTurn(new RootGenerator(false, false));
  }

  /** Draws (n, η, ȳ, ‖y‖). */
  @Provide
  Arbitrary<double[]> omega2() {
    return inTurn(new RootGenerator(false, true));
  }

  /** The paper imposes ω′(0) ≤ 0; this leaves out the equality too. */
  @Tests(value = "root-in-domain", tries = SEARCH)
  void theCasesGiveTheRoot(@ForAll("omega") double[] arguments) {
    int n = (int) arguments[0];
    comparer.given("n", n);
    Real eta = comparer.given("eta", arguments[1]);
    Real alpha = comparer.given("alpha", arguments[2]);
    Real beta = comparer.given("beta", arguments[3]);
    Real mean = alpha.times(n - 1).plus(beta).over(n);
    if (!eta.isBelow(mean) || comparer.isEqual(eta, mean)) {
      return;
    }
    // If α = β, the quadratic has T itself as its other root.
    List<Real> inside =
        printedRoots(n, eta, alpha, beta, mean).stream()
            .filter(t -> t.signum() > 0 && t.times(beta).plus(1).signum() > 0)
            .filter(t -> !comparer.isEqual(t.times(beta), Real.of(-1)))
            .toList();
    comparer.equal("the number of printed roots in ]0,T[", Real.of(inside.size()), "1", Real.ONE);
    Real t = inside.get(0);
    Derivatives logs =
        Derivatives.ofLog(Real.of(n - 1), alpha, t).plus(Derivatives.ofLog(Real.ONE, beta, t));
    comparer.equal("omega'(t*)", eta.times(n).plus(logs.slope()), "0", Real.ZERO);
    comparer.equal("t*", t, "the minimiser of omega", Roots.omega(n, eta, alpha, beta));
    comparer.reaches("eta = 0", eta.signum() == 0);
    comparer.reaches("alpha = 0", alpha.signum() == 0);
    comparer.reaches("beta = 0", beta.signum() == 0);
    comparer.reaches("alpha = beta", alpha.equals(beta));
    comparer.reaches("T is infinite", beta.signum() > 0);
  }

  @Tests(value = "root-in-domain", as = CONDITIONED, tries = 1000)
  void theCasesGiveTheRootIfOmegaRisesInTheEnd(@ForAll("omega") double[] arguments) {
    if (arguments[3] < 0 || arguments[1] > 0) {
      theCasesGiveTheRoot(arguments);
    }
  }

  @Tests(value = "root-in-domain", as = PINNED)
  void omegaFallsWithoutEnd() {
    theCasesGiveTheRoot(new double[] {2, -1, 2, 1});
  }

  @Tests(value = "root-in-domain", as = PINNED)
  void twoCasesMeet() {
    theCasesGiveTheRoot(new double[] {2, 0, 1, 0});
  }

  /** Returns what the four cases give; nothing where they divide by zero. */
  private static List<Real> printedRoots(int n, Real eta, Real alpha, Real beta, Real mean) {
    if (eta.signum() == 0) {
      return quotient(mean.negate(), alpha.times(beta));
    }
    if (alpha.signum() == 0 || beta.signum() == 0) {
      return quotient(mean.minus(eta), eta.times(alpha.signum() == 0 ? beta : alpha));
    }
    Real e = Real.ONE.over(eta);
    Real a = Real.ONE.over(alpha);
    Real b = Real.ONE.over(beta);
    Real mixed = e.times(2.0 * n - 4).over(n).times(a.minus(b));
    Real delta = e.squared().plus(a.minus(b).squared()).minus(mixed);
    Real middle = e.minus(a).minus(b);
    return List.of(middle.minus(delta.sqrt()).over(2), middle.plus(delta.sqrt()).over(2));
  }

  private static List<Real> quotient(Real numerator, Real denominator) {
    return denominator.signum() == 0 ? List.of() : List.of(numerator.over(denominator));
  }

  /** ω's arguments give α and β; its weights n − 1 and 1 are made uneven, and D = n(ȳ − η). */
  @Tests(value = "stable-root", tries = 600)
  void theStableRootIsTheMinimiser(@ForAll("omega") double[] arguments) {
    Real weightA = comparer.given("A", (arguments[0] - 1) * 0.75);
    Real weightB = comparer.given("B", 1.25);
    Real alpha = comparer.given("alpha", arguments[2]);
    Real beta = comparer.given("beta", arguments[3]);
    Real pull = weightA.times(alpha).plus(weightB.times(beta));
    Real d = comparer.given("D", pull.toDouble() - arguments[0] * arguments[1]);
    Real p = weightA.times(alpha.squared());
    Real q = weightB.times(beta.squared());
    Real a = alpha.times(beta).times(pull.minus(d));
    Real b = p.minus(d.times(alpha)).plus(q.minus(d.times(beta)));
    Real root =
        d.times(alpha.minus(beta)).minus(p).plus(q).squared().plus(p.times(q).times(4)).sqrt();
    Real minimiser = new Radau(weightA, alpha, weightB, beta).root(d);
    boolean endless = d.signum() > 0 && beta.signum() >= 0 && !d.isBelow(pull);
    boolean inside = d.signum() > 0 && !endless;
    Real t = endless ? Real.INFINITY : Real.ZERO;
    if (inside) {
      t = b.signum() > 0 ? d.times(2).over(b.plus(root)) : root.minus(b).over(a.times(2));
    }
    comparer.equal("t", t, "the minimiser", minimiser);
    comparer.reaches("no descent", d.signum() <= 0);
    comparer.reaches("a fall without end", endless);
    comparer.reaches("b > 0", inside && b.signum() > 0);
    comparer.reaches("b <= 0", inside && b.signum() <= 0);
  }

  @Tests(value = "root2-formula", tries = 600)
  void theRootOfOmega2(@ForAll("omega2") double[] arguments) {
    int n = (int) arguments[0];
    comparer.given("n", n);
    Real eta = comparer.given("eta", arguments[1]);
    Real mean = comparer.given("mean", arguments[2]);
    Real norm = comparer.given("norm", arguments[3]);
    Real descent = mean.minus(eta).times(n);
    if (descent.signum() > 0 && norm.signum() > 0) {
      Real t = descent.over(norm.squared().plus(descent.times(norm)));
      comparer.below("t norm y", t.times(norm), "1", Real.ONE);
      Real left = norm.over(Real.ONE.minus(t.times(norm)));
      Real right = norm.plus(mean.times(n)).minus(eta.times(n));
      comparer.equal("norm y/(1 - t norm y)", left, "norm y + n mean y - n eta", right);
    }
  }
}
