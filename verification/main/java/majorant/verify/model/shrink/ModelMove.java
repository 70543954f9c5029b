package majorant.verify.model.shrink;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ModelDraft.DraftColumn;
import majorant.verify.engine.generate.ModelDraft.DraftLine;
import majorant.verify.engine.generate.ModelDraft.DraftRow;
import majorant.verify.engine.shrink.SimplerNumbers;

/**
 * A small change that makes a model simpler. A move has its places in a model, such as the rows,
 * and is made at any number of them at once. It keeps the objective convex and promises nothing
 * else: whoever makes it proves the truth anew.
 */
public enum ModelMove {
  DROP_ROWS("drop rows") {
    @Override
    List<Runnable> places(ModelEdit edit) {
      return each(edit.draft.rows, edit::drop);
    }
  },
  FIX_VARIABLES("fix variables") {
    @Override
    List<Runnable> places(ModelEdit edit) {
      return each(edit.draft.columns, column -> edit.fix(column, edit.value(column)));
    }
  },
  DROP_VARIABLES("drop variables") {
    @Override
    List<Runnable> places(ModelEdit edit) {
      return each(edit.draft.columns, column -> edit.fix(column, 0));
    }
  },
  /** An entry of ±1 in a row is a pivot that needs no division. */
  SUBSTITUTE("substitute variables") {
    @Override
    List<Runnable> places(ModelEdit edit) {
      List<Runnable> places = new ArrayList<>();
      for (DraftRow row : edit.draft.rows) {
        row.terms.forEach(
            (column, v) -> {
              if (Math.abs(v) == 1 && column.terms.isEmpty()) {
                places.add(() -> edit.substitute(row, column));
              }
            });
      }
      return places;
    }
  },
  /**
   * Dropping a variable's row and column of Q keeps it semidefinite, as does keeping the diagonal.
   */
  FLATTEN("drop quadratic terms") {
    @Override
    List<Runnable> places(ModelEdit edit) {
      List<DraftColumn> curved =
          edit.draft.columns.stream().filter(column -> !column.terms.isEmpty()).toList();
      List<Runnable> places = each(curved, column -> edit.uncouple(column, 0));
      places.addAll(each(curved, column -> edit.uncouple(column, 1)));
      places.addAll(each(curved, column -> edit.uncouple(column, column.term(column))));
      return places;
    }
  },
  DROP_COSTS("drop costs") {
    @Override
    List<Runnable> places(ModelEdit edit) {
      return each(
          edit.draft.columns.stream().filter(column -> column.cost != 0).toList(),
          column -> column.cost = 0);
    }
  },
  DROP_ENTRIES("drop entries") {
    @Override
    List<Runnable> places(ModelEdit edit) {
      List<Runnable> places = new ArrayList<>();
      edit.draft.rows.forEach(row -> places.addAll(each(row.terms.keySet(), row.terms::remove)));
      return places;
    }
  },
  /** A row keeps one side, since dropping it is another move. */
  LOOSEN_BOUNDS("loosen bounds") {
    @Override
    List<Runnable> places(ModelEdit edit) {
      List<Runnable> places = new ArrayList<>();
      for (DraftLine line : edit.draft.lines()) {
        if (Double.isFinite(line.upper)) {
          places.add(() -> line.upper = ModelDraft.INFINITY);
        }
        if (Double.isFinite(line.lower)) {
          places.add(() -> line.lower = -ModelDraft.INFINITY);
        }
      }
      return places;
    }
  },
  MINIMISE("minimise") {
    @Override
    List<Runnable> places(ModelEdit edit) {
      return edit.draft.maximises ? List.of(() -> edit.draft.maximises = false) : List.of();
    }
  },
  /** A variable's bound becomes 0, and the rows' bounds follow. */
  SHIFT_VARIABLES("shift variables") {
    @Override
    List<Runnable> places(ModelEdit edit) {
      return each(edit.draft.columns, edit::shift);
    }
  },
  /** A variable changes its sign, or a row is divided by its first entry. */
  RESCALE("rescale rows and variables") {
    @Override
    List<Runnable> places(ModelEdit edit) {
      List<Runnable> places = each(edit.draft.rows, edit::normalise);
      places.addAll(each(edit.draft.columns, edit::reflect));
      return places;
    }
  },
  ROUND_NUMBERS("round numbers") {
    @Override
    List<Runnable> places(ModelEdit edit) {
      List<Runnable> places = new ArrayList<>();
      for (int rung = 0; rung < SimplerNumbers.RUNG_COUNT; rung++) {
        for (DraftLine line : edit.draft.lines()) {
          places.addAll(roundings(line, rung));
        }
      }
      return places;
    }
  };

  private final String words;

  ModelMove(String words) {
    this.words = words;
  }

  /** Returns what makes this move at each of its places. */
  abstract List<Runnable> places(ModelEdit edit);

  /** Returns whether the move takes rows or variables away, which makes each later try cheaper. */
  public boolean removes() {
    return this == DROP_ROWS || this == FIX_VARIABLES || this == DROP_VARIABLES;
  }

  private static <T> List<Runnable> each(Collection<T> places, Consumer<T> move) {
    List<Runnable> moves = new ArrayList<>();
    places.forEach(place -> moves.add(() -> move.accept(place)));
    return moves;
  }

  /** The two sides of an equation are rounded together, and Q is left to {@link #FLATTEN}. */
  private static List<Runnable> roundings(DraftLine line, int rung) {
    List<Runnable> places = new ArrayList<>();
    BiConsumer<Double, DoubleConsumer> offer =
        (value, setter) -> {
          double rounded = SimplerNumbers.onRung(rung, value);
          if (rounded != value) {
            places.add(() -> setter.accept(rounded));
          }
        };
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
    return places;
  }

  @Override
  public String toString() {
    return words;
  }
}
