package majorant.verify.model.reduce;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import majorant.io.internal.json.MatrixForm;
import majorant.io.internal.json.ModelJsonWriter;
import majorant.verify.engine.generate.PosedModel;
import majorant.verify.engine.shrink.Chunk;
import majorant.verify.model.shrink.ModelMove;
import majorant.verify.model.shrink.ModelReducer;
import majorant.verify.proof.kernel.Deadline;

/**
 * Makes moves on a failing model until none keeps the failure. Each move's places are cut into
 * parts, which are tried one by one; there are fewer parts after a success and more after none,
 * down to single places.
 */
final class BatchSearch {
  /** Moves that leave the size alone wait until the removals are cut this much finer. */
  private static final int HEAD_START = 8;

  private final FailureJudge judge;
  private final Deadline deadline;
  private final Reduction.ReductionListener listener;

  /** Digests of the models that were tried, since different moves often make the same one. */
  private final Set<UUID> tried = new HashSet<>();

  /** The moves that have failed at each single place of the best model. */
  private final Set<ModelMove> exhausted = EnumSet.noneOf(ModelMove.class);

  private FailingModel best;
  private ModelReducer reducer;

  BatchSearch(
      FailingModel start,
      FailureJudge judge,
      Deadline deadline,
      Reduction.ReductionListener listener) {
    this.judge = judge;
    this.deadline = deadline;
    this.listener = listener;
    this.best = start;
    this.reducer = new ModelReducer(start.input().truth());
  }

  FailingModel best() {
    return best;
  }

  /** Returns whether no single move is left, which is false if the time ran out first. */
  boolean run() {
    for (long parts = 2; exhausted.size() < ModelMove.values().length; ) {
      if (isOver()) {
        return false;
      }
      boolean shrunk = false;
      for (ModelMove move : ModelMove.values()) {
        if (move.removes() ? sweep(move, parts) : !shrunk && sweep(move, parts / HEAD_START)) {
          shrunk |= move.removes();
        }
      }
      parts = shrunk ? Math.max(2, parts / 2) : Math.min(2 * parts, Integer.MAX_VALUE);
    }
    return true;
  }

  private boolean sweep(ModelMove move, long parts) {
    if (parts == 0 || exhausted.contains(move)) {
      return false;
    }
    int batch = (int) Math.max(1, (reducer.places(move) + parts - 1) / parts);
    boolean moved =
        Chunk.sweep(
            () -> isOver() ? 0 : reducer.places(move), batch, chunk -> attempt(move, chunk));
    if (batch == 1 && !moved && !isOver()) {
      exhausted.add(move);
    }
    return moved;
  }

  private boolean attempt(ModelMove move, Chunk places) {
    Optional<FailingModel> found =
        reducer
            .after(move, places)
            .filter(model -> !isOver() && tried.add(digest(model)))
            .flatMap(model -> judge.alike(best, model, deadline).stream())
            .findFirst();
    if (found.isPresent()) {
      best = found.get();
      reducer = new ModelReducer(best.input().truth());
      exhausted.clear();
      listener.reached(best, move.toString());
    }
    return found.isPresent();
  }

  private static UUID digest(PosedModel posed) {
    String text =
        ModelJsonWriter.request(posed.model(), MatrixForm.SPARSE) + Arrays.toString(posed.start());
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8));
  }

  private boolean isOver() {
    return deadline.left().isNegative();
  }
}
