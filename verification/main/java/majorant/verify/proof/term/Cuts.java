package majorant.verify.proof.term;

import java.math.BigDecimal;
import java.util.List;
import majorant.exact.Fractions;

/**
 * The tangents that hold a {@link ConvexFunction} above its slopes. Other terms need none.
 *
 * @param points where the tangents touch, as values of the forms; the first is the base
 * @param surrounded the forms whose ranges are of no help
 * @param mixtures two for each of those forms: the shares of the tangents after the first, which
 *     has the rest. The first of the two rises with that form, and the second falls.
 */
public record Cuts(
    List<Fractions> points, List<Integer> surrounded, List<List<BigDecimal>> mixtures) {
  public static final Cuts NONE = new Cuts(List.of(), List.of(), List.of());

  public Cuts {
    points = points.stream().map(Fractions::copy).toList();
    surrounded = List.copyOf(surrounded);
    mixtures = mixtures.stream().map(List::copyOf).toList();
  }

  /** Returns the one tangent at a point. */
  public static Cuts at(Fractions base) {
    return new Cuts(List.of(base), List.of(), List.of());
  }
}
