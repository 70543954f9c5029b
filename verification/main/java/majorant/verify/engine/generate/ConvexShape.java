package majorant.verify.engine.generate;

import java.util.List;
import majorant.internal.Vectors;
import majorant.verify.engine.generate.ModelDraft.DraftRow;
import majorant.verify.engine.generate.ModelDraft.DraftTerm;

/**
 * A convex function of one or two affine forms, and values of the forms at which its slopes are
 * short decimals. There a linear part cancels its gradient exactly.
 *
 * @param sign −1 if the pattern is concave, and is negated
 * @param fading the direction of its one form in which it never rises; 0 if there is none
 */
public record ConvexShape(int sign, String pattern, int fading, double[] at, double[] slopes) {
  public static final ConvexShape LOGARITHM = of(-1, "log({0})", 1, 1, -1);

  /** Its domain ends where it is anchored. */
  public static final ConvexShape EDGE = of(1, "{0}^1.5", 0, 0, 0);

  private static final String NORM = "sqrt({0}^2 + {1}^2 + %s)";

  /** Powers, exponentials, logarithms, reciprocals, smoothed norms and relative entropies. */
  public static final List<List<ConvexShape>> FAMILIES =
      List.of(
          List.of(
              of(1, "{0}^1.5", 0, 1, 1.5),
              of(1, "{0}^2.5", 0, 1, 2.5),
              of(1, "{0}^2", 0, 1, 2),
              of(1, "{0}^4", 0, 1, 4),
              of(1, "{0}^4", 0, 0, 0),
              of(-1, "sqrt({0})", 1, 4, -0.25),
              of(-1, "sqrt({0})", 1, 0.25, -1)),
          List.of(of(1, "exp({0})", -1, 0, 1)),
          List.of(LOGARITHM, of(-1, "log({0})", 1, 4, -0.25), of(-1, "log({0})", 1, 0.25, -4)),
          List.of(
              of(1, "1/{0}", 1, 1, -1),
              of(1, "1/{0}", 1, 2, -0.25),
              of(1, "1/{0}", 1, 0.5, -4),
              of(1, "1/sqrt({0})", 1, 1, -0.5)),
          List.of(
              of(1, "sqrt({0}^2 + 1)", 0, 0.75, 0.6),
              of(1, "sqrt({0}^2 + 0.01)", 0, 0, 0),
              of(1, NORM.formatted(2), 0, 1, 0.5, 1, 0.5),
              of(1, NORM.formatted(3), 0, 2, 0.5, 3, 0.75)),
          List.of(
              of(1, "{0}*log({0})", 0, 1, 1),
              of(1, "{0}*log({0}/{1})", 0, 1, 1, 1, -1),
              of(1, "{0}*log({0}/{1})", 0, 3, 1, 3, -1),
              of(1, "{0}*(log({0}) - log({1}))", 0, 2, 1, 2, -1)));

  /** Takes, for each form in turn, its value and the slope there. */
  private static ConvexShape of(int sign, String pattern, int fading, double... pairs) {
    int forms = pairs.length / 2;
    return new ConvexShape(
        sign,
        pattern,
        fading,
        Vectors.of(forms, k -> pairs[2 * k]),
        Vectors.of(forms, k -> pairs[2 * k + 1]));
  }

  /**
   * Returns whether it divides by its last form, and so is convex only while that is not negative.
   */
  public boolean divides() {
    return pattern.contains("/{");
  }

  /** Returns whether it is defined everywhere. */
  public boolean isEntire() {
    return pattern.matches("exp.*|.*\\^[24]( .*)?");
  }

  /** Returns a positive multiple of it, of these forms. */
  public DraftTerm term(double weight, List<DraftRow> forms) {
    return new DraftTerm(sign * weight, pattern, forms);
  }
}
