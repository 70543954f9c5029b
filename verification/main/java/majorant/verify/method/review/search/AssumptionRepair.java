package majorant.verify.method.review.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import majorant.formula.Comparison;
import majorant.formula.Relation;
import majorant.verify.method.hunt.space.DoubleSampler;
import majorant.verify.method.review.reading.RoundedReading;
import majorant.verify.method.review.reading.SheetPoint;
import majorant.verify.method.review.search.LineSearch.Crossing;
import majorant.verify.method.review.sheet.Instance.Link;
import org.jspecify.annotations.Nullable;

/**
 * Moves an input until it meets the assumptions, so that tight ones do not starve the search. Each
 * move mends the first that fails, and often stops on its edge or just inside. If it undoes an
 * earlier one, it may be made again with that one's margin held fixed, as an active-set method
 * would.
 */
final class AssumptionRepair {
  /** Two equalities that share their inputs would undo each other for ever. */
  private static final int MOVES_FOR_AN_EQUALITY = 2;

  private static final int MOST_MISSES = 4;
  private static final int MOST_HELD = 5;

  private final Explorer explorer;
  private final Examiner examiner;
  private final DoubleSampler dice;

  AssumptionRepair(Explorer explorer) {
    this.explorer = explorer;
    examiner = explorer.examiner();
    dice = explorer.dice();
  }

  /**
   * Returns a point at which the doubles see no assumption fail, if one is found.
   *
   * @param insists whether to hold margins fixed, and to go on for longer
   */
  @Nullable SheetPoint repaired(SheetPoint start, boolean insists) {
    InputDomain domain = explorer.domain(start);
    List<Link> links = domain.instance().assumptions();
    int equalityMoves = MOVES_FOR_AN_EQUALITY * domain.equalities().size();
    int patience = insists ? 1 + links.size() / 2 : 1;
    List<Equation> held = new ArrayList<>();
    SheetPoint point = start;
    int misses = 0;
    for (int left = patience * (8 + 3 * links.size()) + domain.n();
        left > 0 && misses < patience * MOST_MISSES;
        left--) {
      int broken = point.isFinite() ? firstBroken(links, point, equalityMoves > 0) : -1;
      if (broken < 0) {
        return point.isFinite() ? point : null;
      }
      equalityMoves -= links.get(broken).relation() == Relation.EQUAL ? 1 : 0;
      SheetPoint moved = mended(domain, broken, point, held);
      int undone = moved == null ? -1 : firstBroken(links.subList(0, broken), moved, false);
      Comparison entry = moved == null || undone < 0 ? null : brokenEntry(links.get(undone), moved);
      if (entry != null && insists && held.size() < MOST_HELD && dice.percent(80)) {
        double margin = Equation.of(entry).residual(examiner.rounded(point));
        double share = dice.percent(50) ? 1 : dice.magnitude(-30, -1);
        held.add(new Equation(entry.left(), entry.right(), share * margin));
      } else {
        misses += moved == null || undone >= 0 ? 1 : 0;
        held.subList(moved == null && dice.percent(50) ? held.size() : 0, held.size()).clear();
        point = moved == null ? point : moved;
      }
    }
    return null;
  }

  private int firstBroken(List<Link> links, SheetPoint point, boolean equalities) {
    for (int k = 0; k < links.size(); k++) {
      Relation relation = links.get(k).relation();
      boolean counts = relation != Relation.UNEQUAL && (equalities || relation != Relation.EQUAL);
      if (counts && brokenEntry(links.get(k), point) != null) {
        return k;
      }
    }
    return -1;
  }

  private @Nullable Comparison brokenEntry(Link link, SheetPoint point) {
    RoundedReading reading = examiner.rounded(point);
    for (Comparison entry : link.entries()) {
      double margin = reading.margin(entry);
      boolean blind = !Double.isFinite(reading.error(entry));
      if (reading.truth(entry) < 0 || (blind && !(margin >= 0))) {
        return entry;
      }
    }
    return null;
  }

  private @Nullable SheetPoint mended(
      InputDomain domain, int broken, SheetPoint point, List<Equation> held) {
    Link link = domain.instance().assumptions().get(broken);
    Comparison entry = brokenEntry(link, point);
    int index = entry == null ? -1 : Equation.of(entry).anyInput(examiner.rounded(point), dice);
    if (entry == null || index < 0) {
      return null;
    }
    Slide slide = Slide.through(domain, point, index, dice);
    if (link.relation() == Relation.EQUAL) {
      double root = explorer.root(Equation.of(entry), slide, slide::at);
      return Double.isNaN(root) ? null : slide.at(root);
    }
    EquationSolver solver = held.isEmpty() ? null : explorer.solver(point, held, index);
    DoubleFunction<@Nullable SheetPoint> path =
        s -> solver == null ? slide.at(s) : solver.inDoubles(slide.at(s));
    // A number, or a whole vector, may mend all entries at once.
    boolean all = slide.indices().length >= point.partOf(index).length;
    List<Comparison> entries = all ? link.entries() : List.of(entry);
    LineSearch search = new LineSearch(slide, dice, s -> margin(entries, path.apply(s)));
    examiner.charge(Explorer.LINE_OPERATIONS);
    Crossing crossing = search.crossing();
    crossing = crossing == null && solver == null && dice.percent(50) ? search.peak() : crossing;
    if (crossing == null) {
      return null;
    }
    List<Link> before = domain.instance().assumptions().subList(0, broken);
    SheetPoint inside = path.apply(crossing.inside());
    if (dice.percent(60) && inside != null && firstBroken(before, inside, false) < 0) {
      return inside;
    }
    double edge = search.root(crossing);
    if (link.relation().holds(0) && dice.percent(30)) {
      return path.apply(edge);
    }
    double room = crossing.inside() - edge;
    room = edge == 0 ? room : Math.copySign(Math.min(Math.abs(room), Math.abs(edge)), room);
    // The nearer to this edge, the likelier that a narrow window has not ended.
    for (int octaves = dice.size(1, 48); octaves < 50; octaves += 6) {
      inside = path.apply(edge + room * dice.magnitude(-octaves, -octaves));
      if (inside != null && firstBroken(before, inside, false) < 0) {
        break;
      }
    }
    return inside;
  }

  /** Returns the least margin, and less than any where an entry has none. */
  private double margin(List<Comparison> entries, @Nullable SheetPoint point) {
    double least = point == null ? Double.NaN : Double.POSITIVE_INFINITY;
    for (int k = 0; point != null && k < entries.size(); k++) {
      least = Math.min(least, examiner.rounded(point).margin(entries.get(k)));
    }
    return Double.isNaN(least) ? Double.NEGATIVE_INFINITY : least;
  }
}
