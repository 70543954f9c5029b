package majorant.verify.model.generate;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.model.Model;
import majorant.verify.engine.generate.Generator;
import majorant.verify.engine.generate.ModelDraft;
import majorant.verify.engine.generate.ProvedModel;
import majorant.verify.model.generate.ModelGenerator.ModelTask;

/** The models of one family, each with its proved truth. */
public record FamilyGenerator(ModelFamily family, FairModels fair) implements Generator<ModelTask> {
  /**
   * After this many unfair draws, the limits are taken to forbid the family, and any model will do.
   */
  private static final int PATIENCE = 6;

  /**
   * A long model that fails only with more variables shrinks by its size alone: a move would cut
   * its path short.
   */
  private static final int MOVED = 7;

  private ModelGenerator usual() {
    return new ModelGenerator(fair, false);
  }

  @Override
  public ModelTask draw(int index, Random random) {
    for (int attempt = 0; attempt < PATIENCE; attempt++) {
      ModelNumbers numbers = new ModelNumbers(random, true);
      ModelDraft draft = family.draw(index, numbers, fair);
      draft.maximises = numbers.chance(0.35);
      Optional<ProvedModel> truth = fair.admit(draft.model());
      if (truth.isPresent()) {
        return new ModelTask(truth.get(), ModelGenerator.GAPS.get(0));
      }
    }
    return usual().draw(index, random);
  }

  /**
   * In a long model row i has no variable after xᵢ, so its first rows and variables are one too.
   */
  @Override
  public Stream<ModelTask> simpler(ModelTask task) {
    Model model = task.truth().model();
    int n = model.columns().size();
    Stream<ModelTask> shorter =
        IntStream.of(3, n / 2, n - n / 4, n - n / 16, n - 1)
            .filter(size -> family.isLong() && size > 0 && size < n)
            .distinct()
            .mapToObj(size -> fair.admit(first(size, model)))
            .flatMap(Optional::stream)
            .filter(truth -> truth.verdict() == task.truth().verdict())
            .map(truth -> new ModelTask(truth, task.leastGap()));
    return family.isLong() && n > MOVED ? shorter : Stream.concat(shorter, usual().simpler(task));
  }

  private static Model first(int size, Model model) {
    ModelDraft draft = ModelDraft.of(model);
    draft.columns.subList(size, draft.columns.size()).clear();
    draft.rows.subList(Math.min(size, draft.rows.size()), draft.rows.size()).clear();
    return draft.model();
  }

  @Override
  public long[] complexity(ModelTask task) {
    return usual().complexity(task);
  }
}
