package majorant.verify.model.shrink;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ModelDraft.DraftColumn;
import majorant.verify.engine.generate.ModelDraft.DraftLine;
import majorant.verify.engine.generate.ModelDraft.DraftRow;
import majorant.verify.engine.shrink.SimplerNumbers;

/**
 * A small change that makes a model simpler. A move has its places in a model, such as the rows,
 * and is made at any number of them at once. It keeps a polynomial convex and promises nothing
 * else: whoever makes it proves the truth anew.
 */
public enum ModelMove {
  LINEARISE,
  DROP_TERMS,
  DROP_ROWS,
  FIX_VARIABLES,
  DROP_VARIABLES,
  /** An entry of ±1 in a row is a pivot that needs no division. */
  SUBSTITUTE_VARIABLES,
  /**
   * Dropping a variable's row and column of Q keeps it semidefinite, as does keeping the diagonal.
   */
  DROP_QUADRATIC_TERMS,
  DROP_COSTS,
  DROP_ENTRIES,
  /** A row keeps one side, since dropping it is another move. */
  LOOSEN_BOUNDS,
  MINIMISE,
  /** A variable's bound becomes 0, and the rows' bounds follow. */
  SHIFT_VARIABLES,
  /** A variable changes its sign, or a row is divided by its first entry. */
  RESCALE_ROWS_AND_VARIABLES,
  ROUND_NUMBERS;

  /** Returns what makes this move at each of its places. */
  List<Runnable> places(ModelEdit edit) {
    ModelDraft draft = edit.draft;
    Stream<DraftRow> rows = draft.rows.stream();
    Stream<DraftColumn> columns = draft.columns.stream();
    Stream<Runnable> places =
        switch (this) {
          case LINEARISE ->
              each(Stream.of(edit).filter(e -> !draft.summands.isEmpty()), ModelEdit::linearise);
          case DROP_TERMS -> each(draft.summands.stream(), draft.summands::remove);
          case DROP_ROWS -> each(rows, edit::drop);
          case FIX_VARIABLES -> each(columns, column -> edit.fix(column, edit.value(column)));
          case DROP_VARIABLES -> each(columns, column -> edit.fix(column, 0));
          case SUBSTITUTE_VARIABLES ->
              rows.flatMap(row -> each(pivots(row), c -> edit.substitute(row, c)));
          case DROP_QUADRATIC_TERMS -> flattenings(edit);
          case DROP_COSTS -> each(columns.filter(c -> c.cost != 0), column -> column.cost = 0);
          case DROP_ENTRIES ->
              draft.rowsAndForms().stream()
                  .flatMap(row -> each(row.terms.keySet().stream(), row.terms::remove));
          case LOOSEN_BOUNDS -> draft.lines().stream().flatMap(ModelMove::loosenings);
          case MINIMISE ->
              each(Stream.of(draft).filter(d -> d.maximises), d -> d.maximises = false);
          case SHIFT_VARIABLES -> each(columns, edit::shift);
          case RESCALE_ROWS_AND_VARIABLES ->
              Stream.concat(each(rows, edit::normalise), each(columns, edit::reflect));
          case ROUND_NUMBERS ->
              IntStream.range(0, SimplerNumbers.RUNG_COUNT)
                  .boxed()
                  .flatMap(rung -> roundings(draft, rung).stream());
        };
    return places.toList();
  }

  /**
   * Returns whether the move takes terms, rows or variables away, which makes each later try
   * cheaper.
   */
  public boolean removes() {
    return this == LINEARISE
        || this == DROP_TERMS
        || this == DROP_ROWS
        || this == FIX_VARIABLES
        || this == DROP_VARIABLES;
  }

  private static <T> Stream<Runnable> each(Stream<T> places, Consumer<T> move) {
    return places.map(place -> () -> move.accept(place));
  }

  private static Stream<DraftColumn> pivots(DraftRow row) {
    return row.terms.keySet().stream().filter(c -> Math.abs(row.term(c)) == 1 && c.terms.isEmpty());
  }

  private static Stream<Runnable> flattenings(ModelEdit edit) {
    List<DraftColumn> curved = edit.draft.columns.stream().filter(c -> !c.terms.isEmpty()).toList();
    return Stream.<ToDoubleFunction<DraftColumn>>of(c -> 0, c -> 1, c -> c.term(c))
        .flatMap(
            diagonal -> each(curved.stream(), c -> edit.uncouple(c, diagonal.applyAsDouble(c))));
  }

  private static Stream<Runnable> loosenings(DraftLine line) {
    Stream.Builder<Runnable> places = Stream.builder();
    if (Double.isFinite(line.upper)) {
      places.add(() -> line.upper = ModelDraft.INFINITY);
    }
    if (Double.isFinite(line.lower)) {
      places.add(() -> line.lower = -ModelDraft.INFINITY);
    }
    return places.build();
  }

  /**
   * The two sides of an equation are rounded together, and Q is left to {@link
   * #DROP_QUADRATIC_TERMS}.
   */
  private static List<Runnable> roundings(ModelDraft draft, int rung) {
    List<Runnable> places = new ArrayList<>();
    BiConsumer<Double, DoubleConsumer> offer =
        (value, setter) -> {
          double rounded = SimplerNumbers.onRung(rung, value);
          if (rounded != value) {
            places.add(() -> setter.accept(rounded));
          }
        };
    draft.lines().forEach(line -> offerNumbers(line, offer));
    draft.forms().forEach(form -> offerNumbers(form, offer));
    draft.summands.forEach(term -> offer.accept(term.weight, v -> term.weight = v));
    draft.columns.stream()
        .filter(x -> !Double.isNaN(x.start))
        .forEach(x -> offer.accept(x.start, v -> x.start = v));
    return places;
  }

  private static void offerNumbers(DraftLine line, BiConsumer<Double, DoubleConsumer> offer) {
    if (line.lower == line.upper) {
      offer.accept(line.lower, v -> line.bound(v, v));
    } else {
      offer.accept(line.lower, v -> line.lower = v);
      offer.accept(line.upper, v -> line.upper = v);
    }
    if (line instanceof DraftColumn column) {
      offer.accept(column.cost, v -> column.cost = v);
    } else {
      line.terms.forEach((column, entry) -> offer.accept(entry, v -> line.terms.put(column, v)));
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
