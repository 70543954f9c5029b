package majorant.verify.method.generate.planted;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.verify.engine.generate.SparsePattern;

/**
 * How a planted problem departs from data of about size 1. The hard tier's {@link Recipe.Hardship}
 * goes to extremes at once; these go there by degrees.
 *
 * @param decades how far, in powers of ten; negative for small numbers
 * @param hessian the pattern of a quadratic's Q, unless it is left to chance
 */
public record Regime(Aspect aspect, int decades, Optional<SparsePattern> hessian) {
  public static final Regime PLAIN = new Regime(Aspect.NONE, 0);

  Regime(Aspect aspect, int decades) {
    this(aspect, decades, Optional.empty());
  }

  /** What is out of the ordinary. */
  public enum Aspect {
    NONE,
    /** The unit of every variable. */
    VARIABLES,
    /** The unit of g, and so of r and of a gap. */
    OBJECTIVE,
    /** Both of those, so that ∇g stays about 1. */
    BOTH,
    /** The unit of each row. */
    ROWS,
    /** Each variable and row has a unit of its own. */
    MIXED_UNITS,
    /** The exponents of a log-sum-exp. */
    EXPONENTS,
    /** The start is far out, and a log-sum-exp has a kink for each variable on the way in. */
    FAR_START,
    /** A step must be halved more than ten times, to stop short of a {@link HiddenExponent}. */
    MANY_HALVINGS,
    /** Many variables, with few entries in a row. */
    SPARSE
  }

  /** Returns 10^decades for any of these aspects, and else 1; as a power of two, so it is exact. */
  double factor(Aspect... some) {
    return List.of(some).contains(aspect) ? powerOfTwo(decades) : 1;
  }

  /** Returns the power of two nearest to 10^decades. */
  public static double powerOfTwo(double decades) {
    return Math.scalb(1.0, (int) Math.round(decades / Math.log10(2)));
  }

  /** Returns the same aspect nearer to 1, the mildest first. */
  Stream<Regime> milder() {
    return IntStream.of(0, decades / 2, decades - Integer.signum(decades))
        .filter(less -> less != decades)
        .distinct()
        .mapToObj(less -> new Regime(aspect, less));
  }
}
