package majorant.formula.doubles;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import majorant.formula.Atom;
import majorant.formula.Node;
import majorant.formula.ObjectiveFormula;
import majorant.formula.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Turns a tree into steps. It folds constants, and recognises three forms that would overflow or
 * cancel as written: a product of exponentials, the logarithm of a sum of them, and the root of a
 * sum of squares.
 */
final class TapeCompiler extends Reading<TapeCompiler.Term>
    implements Node.SmoothVisitor<TapeCompiler.Term> {
  private static final Curve EXP = Curve.of(Atom.EXP);
  private static final Curve LOG = Curve.of(Atom.LOG);
  private static final Curve SQUARE = new Curve.Power(2);

  private final int n;
  private final List<Step> steps = new ArrayList<>();
  private @Nullable Node infinite;

  /** A multiple of a slot, or a constant if the slot is −1. */
  record Term(double scale, int slot) {
    static Term of(double constant) {
      return new Term(constant, -1);
    }

    boolean isConstant() {
      return slot < 0;
    }

    Term times(double factor) {
      return factor == 0 ? of(0) : new Term(scale * factor, slot);
    }
  }

  private TapeCompiler(int n) {
    this.n = n;
  }

  static Tape compile(ObjectiveFormula formula) {
    Node root = formula.root();
    TapeCompiler compiler = new TapeCompiler(formula.dimension());
    int slot = compiler.withDomain(compiler.read(root));
    Tape tape = new Tape(formula, compiler.steps, slot);
    for (Step step : tape.steps) {
      if (step instanceof Step.Affine sum && !isFinite(sum)) {
        Node culprit = compiler.infinite == null ? root : compiler.infinite;
        throw slip(culprit, " has a constant that is infinite, or too large for a double");
      }
    }
    return tape;
  }

  private static boolean isFinite(Step.Affine sum) {
    boolean finite = Double.isFinite(sum.constant);
    for (double weight : sum.weights) {
      finite &= Double.isFinite(weight);
    }
    return finite;
  }

  private static IllegalArgumentException slip(Node node, String cause) {
    return node.source().span().slip(node.source().span().quoted() + cause);
  }

  /** A part that was multiplied by 0 stays, with the weight 0, if it restricts the domain. */
  private int withDomain(Term root) {
    List<Term> terms = new ArrayList<>(List.of(root));
    boolean[] used = Tape.used(steps, n, root.slot);
    for (Step step : steps) {
      if (!used[step.slot] && step instanceof Step.Unary f && Double.isFinite(f.curve.edge())) {
        terms.add(new Term(0, step.slot));
      }
    }
    return affine(terms);
  }

  /** An infinite constant is refused only at the end, since 0·ln 0 is 0. */
  private Term checked(Node node, Term term) {
    if (Double.isNaN(term.scale)) {
      throw slip(node, " has no value");
    }
    if (Double.isInfinite(term.scale) && infinite == null) {
      infinite = node;
    }
    return term;
  }

  @Override
  public Term constant(Node.Constant node) {
    return checked(node, Term.of(node.value().doubleValue()));
  }

  @Override
  public Term input(Node.Input node) {
    return new Term(1, node.index());
  }

  @Override
  public Term sum(Node.Sum node) {
    List<Term> terms = new ArrayList<>(node.operands().size());
    for (int k = 0; k < node.operands().size(); k++) {
      terms.add(read(node.operands().get(k)).times(node.weights().get(k).doubleValue()));
    }
    return checked(node, sum(terms));
  }

  private Term sum(List<Term> terms) {
    if (terms.size() == 1) {
      return terms.get(0);
    }
    double constant = 0;
    for (Term term : terms) {
      if (!term.isConstant()) {
        return new Term(1, affine(terms));
      }
      constant += term.scale;
    }
    return Term.of(constant);
  }

  private int affine(List<Term> terms) {
    int count = 0;
    double constant = 0;
    for (Term term : terms) {
      count += term.isConstant() ? 0 : 1;
      constant += term.isConstant() ? term.scale : 0;
    }
    double[] weights = new double[count];
    int[] operands = new int[count];
    int k = 0;
    for (Term term : terms) {
      if (!term.isConstant()) {
        weights[k] = term.scale;
        operands[k++] = term.slot;
      }
    }
    return add(new Step.Affine(next(), constant, weights, operands));
  }

  @Override
  public Term product(Node.Product node) {
    double scale = 1;
    boolean zero = false;
    List<Term> exponents = new ArrayList<>();
    Deque<Integer> factors = new ArrayDeque<>();
    for (int k = 0; k < node.operands().size(); k++) {
      Term factor = read(node.operands().get(k));
      boolean divides = node.divides(k);
      if (divides && factor.scale == 0) {
        throw slip(node, " divides by 0");
      }
      zero |= factor.scale == 0;
      scale = divides ? scale / factor.scale : scale * factor.scale;
      if (argumentOf(EXP, factor.slot) >= 0) {
        exponents.add(new Term(divides ? -1 : 1, argumentOf(EXP, factor.slot)));
      } else if (!factor.isConstant()) {
        factors.add(divides ? raised(factor.slot, -1) : factor.slot);
      }
    }
    if (!exponents.isEmpty()) {
      factors.add(unary(EXP, slot(sum(exponents))));
    }
    // In pairs, so that a long product is shallow.
    while (factors.size() > 1) {
      factors.add(times(factors.remove(), factors.remove()));
    }
    return zero
        ? Term.of(0)
        : checked(node, new Term(scale, factors.isEmpty() ? -1 : factors.remove()));
  }

  @Override
  public Term power(Node.Power node) {
    Term base = read(node.base());
    Term exponent = read(node.exponent());
    if (exponent.isConstant()) {
      if (!Double.isFinite(exponent.scale)) {
        throw slip(node.exponent(), " is infinite, or too large for a double");
      }
      return checked(node, power(base, exponent.scale));
    }
    if (base.isConstant()) {
      if (!(base.scale > 0)) {
        throw slip(node, " has an exponent that varies, and so needs a positive base");
      }
      return new Term(1, unary(EXP, slot(exponent.times(Math.log(base.scale)))));
    }
    return new Term(1, unary(EXP, times(slot(exponent), unary(LOG, slot(base)))));
  }

  private Term power(Term base, double p) {
    if (base.isConstant() || p == 0) {
      return Term.of(Math.pow(base.scale, p));
    }
    if (p == 1) {
      return base;
    }
    List<Term> squares = p == 0.5 ? positiveSum(base, s -> argumentOf(SQUARE, s) >= 0) : List.of();
    if (squares.isEmpty()) {
      return new Term(1, raised(slot(base), p));
    }
    int[] entries =
        squares.stream()
            .filter(term -> !term.isConstant())
            .mapToInt(term -> slot(new Term(Math.sqrt(term.scale), argumentOf(SQUARE, term.slot))))
            .toArray();
    double constant = squares.stream().filter(Term::isConstant).mapToDouble(Term::scale).sum();
    return new Term(1, add(new Step.Length(next(), Math.sqrt(constant), entries)));
  }

  @Override
  public Term call(Node.Call node) {
    Term u = read(node.argument());
    Atom atom = node.atom();
    if (u.isConstant()) {
      return checked(node, Term.of(atom.value(u.scale)));
    }
    if (atom == Atom.SQRT) {
      return power(u, 0.5);
    }
    List<Term> exponentials =
        atom == Atom.LOG || atom == Atom.LOG1P
            ? positiveSum(u, s -> argumentOf(EXP, s) >= 0)
            : List.of();
    if (exponentials.isEmpty() && atom == Atom.LOG && u.scale > 0 && Double.isFinite(u.scale)) {
      return new Term(1, unary(new Curve.Logarithm(atom, u.scale), u.slot));
    }
    if (exponentials.isEmpty()) {
      return new Term(1, unary(Curve.of(atom), slot(u)));
    }
    if (atom == Atom.LOG1P) {
      exponentials.add(Term.of(1));
    }
    int[] exponents = exponentials.stream().mapToInt(this::logarithm).toArray();
    return new Term(1, add(new Step.SoftMaximum(next(), exponents)));
  }

  /** Returns the slot of the logarithm of a constant, or of a multiple of an exponential. */
  private int logarithm(Term term) {
    Term shift = Term.of(Math.log(term.scale));
    if (term.isConstant()) {
      return slot(shift);
    }
    int u = argumentOf(EXP, term.slot);
    return term.scale == 1 ? u : affine(List.of(shift, new Term(1, u)));
  }

  /**
   * Returns the terms of a sum, however it is bracketed, if each is a positive constant or a
   * positive multiple of a wanted slot. Otherwise returns none.
   */
  private List<Term> positiveSum(Term whole, IntPredicate wanted) {
    List<Term> terms = new ArrayList<>();
    Deque<Term> open = new ArrayDeque<>(List.of(whole));
    double constant = 0;
    for (int visits = 0; !open.isEmpty(); visits++) {
      Term term = open.remove();
      if (term.slot >= n && steps.get(term.slot - n) instanceof Step.Affine sum) {
        constant += term.scale * sum.constant;
        for (int k = 0; k < sum.operands.length; k++) {
          open.add(new Term(term.scale * sum.weights[k], sum.operands[k]));
        }
      } else if (term.scale > 0 && wanted.test(term.slot)) {
        terms.add(term);
      } else {
        return List.of();
      }
      // Sums that share their parts could take long to write out.
      if (visits + open.size() > 2 * next()) {
        return List.of();
      }
    }
    if (constant > 0) {
      terms.add(Term.of(constant));
    }
    return constant >= 0 && Double.isFinite(constant) ? terms : List.of();
  }

  /** Returns the argument if a slot holds this curve, and else −1. */
  private int argumentOf(Curve curve, int slot) {
    return slot >= n && steps.get(slot - n) instanceof Step.Unary f && f.curve.equals(curve)
        ? f.u
        : -1;
  }

  private int slot(Term term) {
    return term.scale == 1 && !term.isConstant() ? term.slot : affine(List.of(term));
  }

  private int times(int a, int b) {
    return a == b ? raised(a, 2) : add(new Step.Times(next(), a, b));
  }

  /** Whole powers of whole powers are joined, so that 1/u² has its pole where u changes sign. */
  private int raised(int u, double p) {
    if (u >= n
        && steps.get(u - n) instanceof Step.Unary f
        && f.curve instanceof Curve.Power inner
        && inner.p() > 0
        && inner.isWhole()
        && p == Math.rint(p)) {
      return unary(new Curve.Power(inner.p() * p), f.u);
    }
    return unary(new Curve.Power(p), u);
  }

  private int unary(Curve curve, int u) {
    return add(new Step.Unary(next(), curve, u));
  }

  private int next() {
    return n + steps.size();
  }

  private int add(Step step) {
    steps.add(step);
    return step.slot;
  }
}
