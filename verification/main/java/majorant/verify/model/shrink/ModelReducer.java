package majorant.verify.model.shrink;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.internal.Vectors;
import majorant.model.Model;
import majorant.model.Verdict;
import majorant.verify.engine.generate.ModelData;
import majorant.verify.engine.generate.ModelDraft.DraftColumn;
import majorant.verify.engine.generate.ModelDraft.DraftRow;
import majorant.verify.engine.generate.PosedModel;
import majorant.verify.engine.generate.ProvedModel;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.engine.shrink.Chunk;
import majorant.verify.engine.shrink.SimplerNumbers;

/** The simpler models that one {@link ModelMove} makes of a proved one. */
public final class ModelReducer {
  /** Whole numbers, for a result that reads well; four digits, for a failure that needs them. */
  private static final List<DoubleUnaryOperator> WITNESS_ROUNDINGS =
      List.of(
          v -> Math.abs(v) < 1 ? Math.signum(v) : ShortDecimals.round(Math.rint(v), 2),
          v -> ShortDecimals.round(v, 4));

  /**
   * A move is made at all of its places, at each half and each quarter, and then at single ones.
   */
  private static final int LONG_CHUNKS = 3;

  private final ProvedModel truth;
  private final double[] point;
  private final long[] complexity;
  private final List<RoundedWitness> witnesses;
  private final Map<ModelMove, Integer> places = new EnumMap<>(ModelMove.class);

  public ModelReducer(ProvedModel truth) {
    this.truth = truth;
    this.point = truth.point().doubles();
    this.complexity = complexity(truth.posed());
    Stream<RoundedWitness> rounded =
        WITNESS_ROUNDINGS.stream().map(r -> RoundedWitness.of(truth, r));
    this.witnesses =
        truth.verdict() == Verdict.INFEASIBLE || ModelData.isFormula(truth.model())
            ? List.of()
            : rounded.toList();
  }

  /** Returns how many places a move has. */
  public int places(ModelMove move) {
    return places.computeIfAbsent(
        move, it -> it.places(new ModelEdit(truth.posed(), point)).size());
  }

  /**
   * Returns the simpler models that a move makes at these places: as it leaves the model, and then
   * with the model rebuilt around its witness. Each is made only when it is looked at.
   */
  public Stream<PosedModel> after(ModelMove move, Chunk places) {
    return Stream.concat(
            Stream.of(Optional.<RoundedWitness>empty()), witnesses.stream().map(Optional::of))
        .flatMap(witness -> edited(move, places, witness).stream())
        .filter(model -> Arrays.compare(complexity(model), complexity) < 0);
  }

  /** There is none if no variable is left, or if a number overflows. */
  private Optional<PosedModel> edited(
      ModelMove move, Chunk places, Optional<RoundedWitness> witness) {
    ModelEdit edit = new ModelEdit(truth.posed(), point);
    List<DraftRow> rows = List.copyOf(edit.draft.rows);
    List<DraftColumn> columns = List.copyOf(edit.draft.columns);
    try {
      move.places(edit).subList(places.from(), places.to()).forEach(Runnable::run);
      edit.finish();
      if (edit.draft.columns.isEmpty()) {
        return Optional.empty();
      }
      witness.ifPresent(found -> found.rebuild(edit.draft, rows, columns));
      return Optional.of(edit.draft.posed());
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Returns what each move makes, first in a few large batches and then at single places. */
  public Stream<PosedModel> candidates() {
    return Arrays.stream(ModelMove.values())
        .flatMap(move -> chunks(places(move)).map(chunk -> Map.entry(move, chunk)))
        .flatMap(at -> after(at.getKey(), at.getValue()));
  }

  private static Stream<Chunk> chunks(int places) {
    return IntStream.concat(Chunk.lengths(places).limit(LONG_CHUNKS), IntStream.of(1))
        .distinct()
        .boxed()
        .flatMap(length -> Chunk.cut(places, length));
  }

  /**
   * Returns the size, the summands, the entries, the bounds, the sense and the length of the
   * numbers.
   */
  public static long[] complexity(PosedModel posed) {
    Model model = posed.model();
    return new long[] {
      model.rows().size() + model.columns().size(),
      ModelData.summands(model).size(),
      ModelData.entries(model).count(),
      ModelData.ends(model).count(),
      model.maximises() ? 1 : 0,
      SimplerNumbers.complexity(Vectors.joined(ModelData.numbers(model).toArray(), posed.start()))
    };
  }
}
