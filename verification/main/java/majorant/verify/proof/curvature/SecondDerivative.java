package majorant.verify.proof.curvature;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import majorant.verify.proof.algebra.Algebra;
import majorant.verify.proof.algebra.Base;
import majorant.verify.proof.algebra.Ends;
import majorant.verify.proof.algebra.Form;
import majorant.verify.proof.algebra.Monomial;
import majorant.verify.proof.algebra.Region;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Shows that a function of one linear form t has f″ ≥ 0, on one piece of its range at a time. */
final class SecondDerivative {
  /** One function is given up once this many terms have been bounded. */
  private static final int MOST_TERMS = 5000;

  /** The further derivatives that are taken, which is also the order of a zero that is passed. */
  private static final int FURTHER = 3;

  private final Region region;
  private final Map<OnRange, Boolean> known = new HashMap<>();

  private record OnRange(Form function, Ends range) {}

  SecondDerivative(Region region) {
    this.region = region;
  }

  /** Returns the linear form t, if a form is a function of that alone. */
  static Optional<Form> line(Form form) {
    Set<Form> lines = new HashSet<>();
    gather(form, lines);
    return lines.size() == 1 ? lines.stream().findAny() : Optional.empty();
  }

  private static void gather(Form form, Set<Form> lines) {
    Form linear = form.linearPart();
    if (!linear.isZero()) {
      lines.add(linear.direction());
    }
    for (Monomial term : form.terms().keySet()) {
      if (lines.size() < 2 && term.degree() > 0 && !Form.isPlain(term)) {
        term.forEachInner(inner -> gather(inner, lines));
        term.powers().keySet().stream()
            .filter(base -> base.kind() == Base.Kind.VARIABLE)
            .forEach(base -> lines.add(base.form()));
      }
    }
  }

  /** Takes a form whose terms all have the {@link #line} t. */
  boolean isNonNegative(Form form, Form t) {
    Ends range = region.ends(t);
    Algebra algebra = new Algebra(region.another(j -> range));
    Form function = inOneVariable(form, algebra);
    return known.computeIfAbsent(
        new OnRange(function, range), key -> range.isPoint() || new Pieces(algebra).hold(function));
  }

  private static Form inOneVariable(Form form, Algebra algebra) {
    if (!form.varies()) {
      return form;
    }
    Form linear = form.linearPart();
    Form.Builder sum = new Form.Builder();
    sum.add(Form.variable(0), linear.isZero() ? BigFraction.ZERO : linear.lead());
    form.minus(linear)
        .forEach((term, c) -> sum.add(algebra.rebuilt(term, u -> inOneVariable(u, algebra)), c));
    return sum.build();
  }

  /** The work on one function of the variable 0. */
  private static final class Pieces {
    private final Algebra algebra;
    private final Map<Form, Form> slopes = new HashMap<>();
    private int terms;

    Pieces(Algebra algebra) {
      this.algebra = algebra;
    }

    /** Terms may cancel once f″ is over a common denominator, and that numerator has its sign. */
    boolean hold(Form function) {
      Form second = slope(slope(function));
      Form open = algebra.expanded(second, inner -> !inner.isAffine());
      Form numerator = algebra.expanded(open.times(algebra.denominator(open)), inner -> true);
      Deque<Ends> pieces = new ArrayDeque<>(List.of(algebra.region().ends(0)));
      while (terms < MOST_TERMS && !pieces.isEmpty()) {
        Ends piece = pieces.remove();
        if (algebra.region().within(Map.of(0, piece)).sign(second) <= 0
            && !holds(second, piece, 0)
            && !holds(numerator, piece, FURTHER)) {
          Region middle = on(Ends.at(piece.middle()));
          if (middle.range(second).high().signum() < 0) {
            return false;
          }
          pieces.addAll(piece.halves());
        }
      }
      return pieces.isEmpty();
    }

    private Form slope(Form form) {
      return slopes.computeIfAbsent(form, f -> algebra.gradient(f).getOrDefault(0, Form.ZERO));
    }

    /** A piece may reach beyond the domain, so what holds only there is left out. */
    private Region on(Ends piece) {
      return algebra.region().another(j -> piece);
    }

    /**
     * Returns whether h ≥ 0: by its range; or divided by one of its terms, which may dominate far
     * out or near a pole; or because it is so at one end, and rises from there.
     */
    private boolean holds(Form h, Ends piece, int further) {
      Region here = on(piece);
      terms += h.terms().size();
      if (terms > MOST_TERMS || here.sign(h) > 0) {
        return terms <= MOST_TERMS;
      }
      boolean isSmooth = isSmooth(h, here);
      if (!isSmooth || !here.range(h).isBounded()) {
        for (Monomial term : h.terms().keySet()) {
          terms += h.terms().size();
          int sign = terms > MOST_TERMS ? 0 : here.sign(Form.of(term));
          if (sign != 0 && here.sign(h.times(term.pow(BigFraction.MINUS_ONE)).times(sign)) > 0) {
            return true;
          }
        }
      }
      return further > 0
          && isSmooth
          && ((holdsAt(h, piece.low()) && holds(slope(h), piece, further - 1))
              || (holdsAt(h, piece.high()) && holds(slope(h).times(-1), piece, further - 1)));
    }

    private boolean holdsAt(Form h, @Nullable BigFraction end) {
      return end != null && on(Ends.at(end)).sign(h) > 0;
    }

    /** Returns whether no root, divisor or logarithm meets 0 on all of the closed piece. */
    private static boolean isSmooth(Form form, Region piece) {
      List<Form> inside = new ArrayList<>();
      for (Monomial term : form.terms().keySet()) {
        term.forEachInner(inside::add);
        for (Map.Entry<Base, BigFraction> power : term.powers().entrySet()) {
          Base base = power.getKey();
          BigFraction p = power.getValue();
          boolean isNatural = Monomial.isWhole(p) && Monomial.sign(p) > 0;
          boolean isDefined =
              switch (base.kind()) {
                case VARIABLE, BRACKET, COSH -> true;
                case LOG -> isAboveZero(base.inner(), piece);
                case H -> isAboveZero(base.inner().plus(Form.of(BigFraction.ONE)), piece);
              };
          if (!isDefined || !(isNatural || isAboveZero(base.form(), piece))) {
            return false;
          }
        }
      }
      return inside.stream().allMatch(inner -> isSmooth(inner, piece));
    }

    private static boolean isAboveZero(Form form, Region piece) {
      return piece.range(form).low().signum() > 0;
    }
  }
}
