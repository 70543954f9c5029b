package majorant.formula.doubles;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The way between a tape and the Formula that holds it, which this package lies beneath and so
 * cannot name. Public members would release the tape to every user, so Formula hands them to this
 * class as it is loaded.
 */
public final class FormulaStorage {
  private static volatile @Nullable Function<Object, Tape> opener;
  private static volatile @Nullable Function<Tape, Object> wrapper;

  private FormulaStorage() {}

  public static void lendThrough(Function<Object, Tape> open, Function<Tape, Object> wrap) {
    opener = open;
    wrapper = wrap;
  }

  public static Tape open(Object formula) {
    return Objects.requireNonNull(opener).apply(formula);
  }

  public static Object wrap(Tape tape) {
    return Objects.requireNonNull(wrapper).apply(tape);
  }
}
