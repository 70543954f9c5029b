package majorant.verify.method.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import majorant.formula.Atom;
import majorant.formula.Node;
import majorant.formula.Reading;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;

/**
 * A formula at one point, as a list of steps that are each a weighted sum, a product of two, or a
 * function of one. The chain rule then runs over that list, so no derivative comes from the solver.
 *
 * <p>A logarithm of 0 is −∞, and a factor 0 beside it gives 0, as in 0 ln 0.
 */
final class FormulaSteps extends Reading<FormulaSteps.Step>
    implements Node.SmoothVisitor<FormulaSteps.Step> {

  /** One operation. The first steps of a formula are the variables. */
  static final class Step {
    final int place;
    final Step[] operands;
    final Real value;
    final boolean varies;
    private final IntFunction<Real[]> derivatives;
    private final Real[][] known = new Real[4][];

    private Step(
        int place, Step[] operands, Real value, boolean varies, IntFunction<Real[]> derivatives) {
      this.place = place;
      this.operands = operands;
      this.value = value;
      this.varies = varies;
      this.derivatives = derivatives;
    }

    /**
     * Returns the derivative by operand k, or for an order of 2 or 3 the derivatives of that by the
     * {@link #mate}. There are no others.
     */
    Real derivative(int order, int k) {
      if (known[order] == null) {
        known[order] = derivatives.apply(order);
      }
      return k < known[order].length ? known[order][k] : Real.ZERO;
    }

    /** Returns the other factor of a product, or the argument of a function. */
    Step mate(int k) {
      return operands[operands.length - 1 - k];
    }
  }

  private static final Real[] NONE = {};

  final List<Step> steps = new ArrayList<>();
  private final int n;
  private final int digits;
  private Real[] adjoints = NONE;

  /** The step that is the formula's value. */
  final Step result;

  /**
   * Works a formula out at x, in x's precision.
   *
   * @throws OutsideDomainException if it has no finite value there
   */
  FormulaSteps(Node root, Real[] x) {
    this.n = x.length;
    this.digits = n == 0 ? Real.DIGITS : x[0].digits();
    for (Real entry : x) {
      steps.add(new Step(steps.size(), new Step[0], entry.withDigits(digits), true, order -> NONE));
    }
    this.result = read(root);
    if (!result.value.isFinite()) {
      throw noValue(
          root.parts().stream()
              .filter(part -> !read(part).value.isFinite())
              .findFirst()
              .orElseThrow());
    }
  }

  private Step step(Real value, IntFunction<Real[]> derivatives, Step... operands) {
    steps.add(
        new Step(
            steps.size(),
            operands,
            value,
            Arrays.stream(operands).anyMatch(u -> u.varies),
            derivatives));
    return steps.get(steps.size() - 1);
  }

  @Override
  public Step constant(Node.Constant node) {
    return step(Real.of(node.value()).withDigits(digits), order -> NONE);
  }

  @Override
  public Step input(Node.Input node) {
    return steps.get(node.index());
  }

  @Override
  public Step sum(Node.Sum node) {
    Step[] terms = new Step[node.operands().size()];
    for (int k = 0; k < terms.length; k++) {
      terms[k] = read(node.operands().get(k));
    }
    Real[] weights = Reals.of(terms.length, k -> Real.of(node.weights().get(k)));
    Real[] parts = Reals.of(terms.length, k -> times(terms[k].value, weights[k]));
    if (Reals.max(parts).equals(Real.INFINITY) && Reals.min(parts).equals(Real.MINUS_INFINITY)) {
      throw noValue(node);
    }
    return step(Reals.sum(parts), order -> order == 1 ? weights : NONE, terms);
  }

  @Override
  public Step product(Node.Product node) {
    Step product = read(node.operands().get(0));
    for (int k = 1; k < node.operands().size(); k++) {
      Step factor = read(node.operands().get(k));
      if (node.divides(k)) {
        Step reciprocal = power(node, factor, Real.of(-1));
        // Dividing keeps a short quotient such as 6/3 exact, which an exponent may need.
        product =
            times(
                product,
                reciprocal,
                factor.value.isFinite() ? product.value.over(factor.value) : Real.ZERO);
      } else {
        product = times(product, factor, times(product.value, factor.value));
      }
    }
    return product;
  }

  private static Real times(Real a, Real b) {
    return a.signum() == 0 ? a : b.signum() == 0 ? b : a.times(b);
  }

  private Step times(Step a, Step b, Real value) {
    return step(
        value,
        order -> order == 1 ? new Real[] {b.value, a.value} : order == 2 ? Reals.of(1, 1) : NONE,
        a,
        b);
  }

  @Override
  public Step power(Node.Power node) {
    Step base = read(node.base());
    Step exponent = read(node.exponent());
    if (!exponent.varies && exponent.value.isFinite()) {
      return power(node, base, exponent.value);
    }
    Step log = call(node, Atom.LOG, base);
    return call(node, Atom.EXP, times(exponent, log, times(exponent.value, log.value)));
  }

  private Step power(Node node, Step base, Real p) {
    int sign = base.value.signum();
    if (sign < 0 ? !p.isWhole() : sign == 0 && p.signum() < 0) {
      throw outside(node, base, Real.ZERO);
    }
    return step(base.value.pow(p), order -> new Real[] {Atoms.ofPower(order, base.value, p)}, base);
  }

  @Override
  public Step call(Node.Call node) {
    return call(node, node.atom(), read(node.argument()));
  }

  private Step call(Node node, Atom atom, Step u) {
    Real edge = Real.of(atom.domain().edge());
    if (u.value.isBelow(edge)) {
      throw outside(node, u, edge);
    }
    Real value = Atoms.value(atom, u.value);
    return step(
        value,
        order -> new Real[] {atom == Atom.EXP ? value : Atoms.derivative(atom, order, u.value)},
        u);
  }

  private OutsideDomainException outside(Node node, Step argument, Real edge) {
    Real beyond = edge.minus(argument.value);
    return new OutsideDomainException(
        node.source().span().quoted()
            + " has no value, since its argument is "
            + argument.value.toDouble(),
        beyond.signum() == 0 || !beyond.isFinite()
            ? 0
            : beyond.over(valueScales()[argument.place]).toDouble());
  }

  private static OutsideDomainException noValue(Node node) {
    return new OutsideDomainException(node.source().span().quoted() + " has no finite value", 0);
  }

  /** Returns how far each step moves per unit of relative error in x, the data and each step. */
  Real[] valueScales() {
    Real[] scales = new Real[steps.size()];
    for (Step step : steps) {
      Real own = step.value.isFinite() ? step.value.abs() : Real.ZERO;
      scales[step.place] =
          own.plus(
              Reals.sum(
                  step.operands.length,
                  k -> finiteOrZero(step, 1, k).abs().times(scales[step.operands[k].place])));
    }
    return scales;
  }

  /** On the edge of the domain a derivative may not exist. A scale then leaves its term out. */
  static Real finiteOrZero(Step step, int order, int k) {
    try {
      Real derivative = step.derivative(order, k);
      return derivative.isFinite() ? derivative : Real.ZERO;
    } catch (ArithmeticException e) {
      return Real.ZERO;
    }
  }

  /** Returns ∇g, and after it the derivative of g by each other step. */
  private Real[] adjoints() {
    if (adjoints.length == 0) {
      Real[] start = zeros();
      start[result.place] = Real.ONE;
      adjoints = backward(start);
    }
    return adjoints;
  }

  Real[] gradient() {
    return Arrays.copyOf(adjoints(), n);
  }

  /** Returns ∇²g d: the change of each local derivative along d, carried back to the variables. */
  Real[] hessianTimes(Real[] d) {
    Real[] weights = adjoints();
    Real[] along = zeros();
    Real[] changes = zeros();
    System.arraycopy(d, 0, along, 0, n);
    for (Step step : steps) {
      for (int k = 0; k < step.operands.length; k++) {
        Step u = step.operands[k];
        if (u.varies) {
          along[step.place] = along[step.place].plus(step.derivative(1, k).times(along[u.place]));
          changes[u.place] =
              changes[u.place].plus(
                  step.derivative(2, k)
                      .times(along[step.mate(k).place])
                      .times(weights[step.place]));
        }
      }
    }
    return Arrays.copyOf(backward(changes), n);
  }

  private Real[] backward(Real[] sums) {
    for (int place = steps.size() - 1; place >= n; place--) {
      Step step = steps.get(place);
      for (int k = 0; k < step.operands.length; k++) {
        Step u = step.operands[k];
        if (u.varies) {
          sums[u.place] = sums[u.place].plus(step.derivative(1, k).times(sums[place]));
        }
      }
    }
    return sums;
  }

  private Real[] zeros() {
    return Reals.of(steps.size(), place -> Real.ZERO);
  }
}
