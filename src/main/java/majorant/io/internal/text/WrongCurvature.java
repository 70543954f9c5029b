package majorant.io.internal.text;

import java.util.Optional;
import java.util.OptionalInt;
import majorant.model.Model;
import majorant.problem.Quadratic;
import majorant.sparse.Semidefinite;

/** A column along which the Q of an MPS or LP file curves the wrong way, and the error to give. */
public record WrongCurvature(int column, String message) {
  public static Optional<WrongCurvature> in(Model model) {
    OptionalInt column =
        model.objective() instanceof Quadratic quadratic
            ? Semidefinite.violation(quadratic.matrix())
            : OptionalInt.empty();
    if (column.isEmpty()) {
      return Optional.empty();
    }
    String message =
        (model.maximises()
                ? "Q is not negative semidefinite, so maximising is not a convex problem"
                : "Q is not positive semidefinite, so the objective is not convex")
            + ": it curves the wrong way along a direction that moves column "
            + Text.quoted(model.columns().get(column.getAsInt()).name());
    return Optional.of(new WrongCurvature(column.getAsInt(), message));
  }
}
