package majorant.verify.model.shrink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.model.Model;
import majorant.model.Verdict;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.ModelDraft.DraftColumn;
import majorant.verify.engine.generate.ModelDraft.DraftRow;
import majorant.verify.engine.generate.ProvedModel;
import majorant.verify.engine.generate.ShortDecimals;

/** The simpler models that one {@link ModelMove} makes of a proved one. */
public final class ModelReducer {
  /** Whole numbers, for a result that reads well; four digits, for a failure that needs them. */
  private static final List<DoubleUnaryOperator> WITNESS_ROUNDINGS =
      List.of(
          v -> Math.abs(v) < 1 ? Math.signum(v) : ShortDecimals.round(Math.rint(v), 2),
          v -> ShortDecimals.round(v, 4));

  /** A move is made at all of its places, then at each half, and so on down to this many parts. */
  private static final int MOST_BATCHES = 4;

  private final ProvedModel truth;
  private final double[] point;
  private final long[] complexity;
  private final List<RoundedWitness> witnesses;

  public ModelReducer(ProvedModel truth) {
    this.truth = truth;
    this.point = truth.point().doubles();
    this.complexity = complexity(truth.model());
    this.witnesses =
        truth.verdict() == Verdict.INFEASIBLE
            ? List.of()
            : WITNESS_ROUNDINGS.stream()
                .map(rounding -> RoundedWitness.of(truth, rounding))
                .toList();
  }

  /** Returns how many places a move has. */
  public int places(ModelMove move) {
    return move.places(new ModelEdit(truth.model(), point)).size();
  }

  /**
   * Returns the simpler models that a move makes at these places: as it leaves the model, and then
   * with the model rebuilt around its witness. Each is made only when it is looked at.
   */
  public Stream<Model> after(ModelMove move, int from, int to) {
    return Stream.concat(
            Stream.of(Optional.<RoundedWitness>empty()), witnesses.stream().map(Optional::of))
        .flatMap(witness -> edited(move, from, to, witness).stream())
        .filter(model -> Arrays.compare(complexity(model), complexity) < 0);
  }

  /** There is none if no variable is left, or if a number overflows. */
  private Optional<Model> edited(
      ModelMove move, int from, int to, Optional<RoundedWitness> witness) {
    ModelEdit edit = new ModelEdit(truth.model(), point);
    List<DraftRow> rows = List.copyOf(edit.draft.rows);
    List<DraftColumn> columns = List.copyOf(edit.draft.columns);
    try {
      move.places(edit).subList(from, to).forEach(Runnable::run);
      edit.finish();
      if (edit.draft.columns.isEmpty()) {
        return Optional.empty();
      }
      witness.ifPresent(found -> found.rebuild(edit.draft, rows, columns));
      return Optional.of(edit.draft.model());
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Returns what each move makes, first in a few large batches and then at single places. */
  public Stream<Model> candidates() {
    return Arrays.stream(ModelMove.values())
        .flatMap(move -> batches(move, places(move)).stream())
        .flatMap(Supplier::get);
  }

  private List<Supplier<Stream<Model>>> batches(ModelMove move, int places) {
    List<Supplier<Stream<Model>>> batches = new ArrayList<>();
    IntStream sizes =
        IntStream.iterate(1, parts -> parts <= MOST_BATCHES, parts -> 2 * parts)
            .map(parts -> Math.max(1, (places + parts - 1) / parts));
    for (int size : IntStream.concat(sizes, IntStream.of(1)).distinct().toArray()) {
      for (int start = 0; start < places; start += size) {
        int from = start;
        batches.add(() -> after(move, from, Math.min(places, from + size)));
      }
    }
    return batches;
  }

  /** Returns the size, the entries, the bounds, the sense and the length of the numbers. */
  public static long[] complexity(Model model) {
    return new long[] {
      model.rows().size() + model.columns().size(),
      ModelData.entries(model).count(),
      ModelData.ends(model).count(),
      model.maximises() ? 1 : 0,
      ShortDecimals.complexity(ModelData.numbers(model).toArray())
    };
  }

  static boolean isShorter(double value, double other) {
    return ShortDecimals.complexity(new double[] {value})
        < ShortDecimals.complexity(new double[] {other});
  }
}
