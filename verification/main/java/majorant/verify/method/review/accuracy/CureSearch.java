package majorant.verify.method.review.accuracy;

import java.util.ArrayList;
import java.util.List;
import majorant.formula.FormulaException;
import majorant.formula.Span;
import majorant.formula.Syntax;
import majorant.verify.method.review.accuracy.AccuracyReview.Cure;
import majorant.verify.method.review.accuracy.LostBits.Measure;
import majorant.verify.method.review.reading.SheetPoint;
import majorant.verify.method.review.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * Tests the {@link Rewrites} of a culprit, by making each in the sheet's text and reviewing the new
 * sheet. If another part then loses the bits, that one is rewritten too.
 */
final class CureSearch {
  private static final int MOST_SEARCHES = 8;
  private static final int MOST_REWRITES = 3;
  private static final int COMPARISONS = 30;

  private final AccuracySearch original;
  private final Measure failure;

  /** The original's exact values at some inputs, which a rewritten sheet must have too. */
  private final List<Measure> samples = new ArrayList<>();

  private int searches;

  /** The first rewriting that cures the counterexample, though not all else. */
  private @Nullable Cure partial;

  private CureSearch(AccuracySearch original, Measure failure) {
    this.original = original;
    this.failure = failure;
    for (int k = 0; k < COMPARISONS; k++) {
      SheetPoint point = original.explorer().known();
      Measure sample = point == null || point.n() > 10 ? null : original.measure(point, 0);
      if (sample != null) {
        samples.add(sample);
      }
    }
  }

  static @Nullable Cure of(AccuracySearch search, Measure failure, Syntax culprit) {
    CureSearch cures = new CureSearch(search, failure);
    Cure whole = cures.cure(search, failure, culprit, List.of());
    return whole == null ? cures.partial : whole;
  }

  private @Nullable Cure cure(
      AccuracySearch search, Measure loss, Syntax culprit, List<String> done) {
    Sheet sheet = search.explorer().sheet();
    for (String text : Rewrites.of(culprit, sheet)) {
      AccuracySearch next =
          searches < MOST_SEARCHES ? rewritten(search, loss, culprit.span(), text) : null;
      if (next == null) {
        continue;
      }
      searches++;
      List<String> rewrites = new ArrayList<>(done);
      rewrites.add("write " + text + " for " + Sheet.oneLine(culprit.span().text()));
      Measure left = next.worstAfter(failure.point());
      if (left == null || !left.isFinding()) {
        if (next.explorer().hasEvidence()) {
          return new Cure(rewrites, next.explorer().judged(), "");
        }
        continue;
      }
      Syntax other = next.culprit(left).node().source();
      Measure first = next.measure(failure.point());
      if (partial == null && first != null && !first.isFinding()) {
        partial = new Cure(rewrites, next.explorer().judged(), Sheet.oneLine(other.span().text()));
      }
      // A loss in the new text itself calls for another text, and not for more on top of it.
      boolean elsewhere = !text.contains(other.span().text());
      Cure cure =
          elsewhere && rewrites.size() < MOST_REWRITES ? cure(next, left, other, rewrites) : null;
      if (cure != null) {
        return cure;
      }
    }
    return null;
  }

  /** Returns the search of a rewritten sheet, if that has the same values, and sheds this loss. */
  private @Nullable AccuracySearch rewritten(
      AccuracySearch search, Measure loss, Span old, String text) {
    String source = search.explorer().sheet().text();
    String here = source.substring(0, old.start()) + "(" + text + ")" + source.substring(old.end());
    // Equal parts are one node, so the place that is known may be that of a twin on another line.
    for (String changed : List.of(here, source.replace(old.text(), "(" + text + ")"))) {
      try {
        AccuracySearch next = search.on(Sheet.of(changed));
        Measure after = next.measure(loss.point());
        boolean sheds =
            after != null
                && (!after.isFinding() || !text.contains(next.culprit(after).node().toString()))
                && after.inDoubles() != loss.inDoubles();
        if (sheds && agrees(next, failure) && samples.stream().allMatch(s -> agrees(next, s))) {
          return next;
        }
      } catch (FormulaException slip) {
        // The guess does not fit here, as when it puts a number for a vector.
      }
    }
    return null;
  }

  private boolean agrees(AccuracySearch next, Measure sample) {
    List<?> entries = original.explorer().domain(sample.point()).instance().values();
    Measure other = next.measure(sample.point(), entries.indexOf(sample.value()));
    return other != null
        && (other.exact() == sample.exact()
            || Math.abs(other.exact() - sample.exact()) <= Math.ulp(sample.exact()));
  }
}
