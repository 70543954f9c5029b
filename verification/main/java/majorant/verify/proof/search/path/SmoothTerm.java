package majorant.verify.proof.search.path;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import majorant.exact.ExactRange;
import majorant.exact.ExactVectors;
import majorant.exact.Fractions;
import majorant.internal.Vectors;
import majorant.verify.proof.term.ConvexEntropy;
import majorant.verify.proof.term.ConvexFunction;
import majorant.verify.proof.term.ConvexLogSumExp;
import majorant.verify.proof.term.ConvexNorm;
import majorant.verify.proof.term.ConvexTerm;
import majorant.verify.proof.term.Cuts;

/** What the search knows of a {@link ConvexTerm} beyond the kernel. */
public interface SmoothTerm {

  /**
   * A term's derivatives at one site.
   *
   * @param slopes those by each of its forms
   * @param drift the derivative of each slope by μ
   * @param hessian adds the second derivatives to a sum
   * @param room gives how far each slope may be moved; 0 if it must stay
   */
  record Derivatives(
      BigDecimal[] slopes,
      BigDecimal[] drift,
      Consumer<HessianSum> hessian,
      Supplier<double[]> room) {

    /** Returns those of a term that has become affine. */
    static Derivatives flat(BigDecimal[] slopes, double room) {
      return new Derivatives(
          slopes,
          ExactVectors.zeros(slopes.length),
          sum -> {},
          () -> Vectors.of(slopes.length, k -> room));
    }
  }

  /**
   * Returns what a term tends to far along a direction, within these ranges of x.
   *
   * @param far that direction, or zeros for the term itself
   */
  static SmoothTerm of(ConvexTerm term, List<ExactRange> columns, BigDecimal[] far) {
    BigDecimal[] move = term.forms().times(far);
    return term.accept(
        new ConvexTerm.Visitor<>() {
          @Override
          public SmoothTerm entropy(ConvexEntropy entropy) {
            return new SmoothEntropy(entropy, columns);
          }

          @Override
          public SmoothTerm logSumExp(ConvexLogSumExp logSumExp) {
            return new SmoothLogSumExp(logSumExp, move);
          }

          @Override
          public SmoothTerm norm(ConvexNorm norm) {
            return new SmoothNorm(norm, move);
          }

          @Override
          public SmoothTerm function(ConvexFunction function) {
            return new SmoothFunction(function, columns, ExactVectors.maxAbs(move).signum() != 0);
          }
        });
  }

  /** Returns the derivatives, or throws {@link ArithmeticException} where there are none. */
  Derivatives at(Site site);

  /** Returns whether it may have a kink, which it rounds off by μ. */
  default boolean hasKink() {
    return false;
  }

  /** Takes note that the path is about to end near this site, and returns whether that counts. */
  default boolean settle(Site site) {
    return false;
  }

  /** Returns the tangents that bear out exact slopes, whose error in the site's is above noise. */
  default Cuts cuts(Site site, Fractions slopes, BigDecimal noise) {
    return Cuts.NONE;
  }
}
