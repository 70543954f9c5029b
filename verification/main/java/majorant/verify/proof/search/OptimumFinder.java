package majorant.verify.proof.search;

import java.util.Optional;
import majorant.exact.ExactProblem;
import majorant.verify.proof.kernel.Deadline;
import majorant.verify.proof.kernel.Kernel;
import majorant.verify.proof.kernel.Kernel.Claim;
import majorant.verify.proof.kernel.Optimality;
import majorant.verify.proof.search.refine.ActiveSetEquations;
import majorant.verify.proof.search.refine.ActiveSetGuess;
import majorant.verify.proof.search.refine.AnswerInDoubles;
import majorant.verify.proof.search.refine.CentralPath;
import majorant.verify.proof.search.refine.IterativeRefinement;
import majorant.verify.proof.search.refine.SlackForm;

/** Finds the optimum of a linear or quadratic problem, by guessing which bounds are active. */
public final class OptimumFinder {
  private final SlackForm form;
  private final int digits;
  private final Deadline deadline;

  /** Takes the digits to which the value is to be proved. */
  public OptimumFinder(ExactProblem problem, int digits, Deadline deadline) {
    this.form = SlackForm.of(problem);
    this.digits = digits;
    this.deadline = deadline;
  }

  /** Guesses from an answer in doubles, and then from ever finer ones. */
  public Optional<Optimality> near(AnswerInDoubles estimate) {
    IterativeRefinement zoom = new IterativeRefinement(form, estimate, deadline);
    Optional<Optimality> proof = from(zoom.guess());
    while (proof.isEmpty() && zoom.mayGain()) {
      zoom.refine();
      proof = from(zoom.guess());
    }
    return proof;
  }

  /** Guesses along the central path, in this many digits. */
  public Optional<Optimality> alongPath(int precision) {
    CentralPath path = new CentralPath(form, precision, deadline);
    try {
      for (Optional<ActiveSetGuess> guess = path.next(); guess.isPresent(); guess = path.next()) {
        Optional<Optimality> proof = from(guess.get());
        if (proof.isPresent()) {
          return proof;
        }
      }
      return Optional.empty();
    } catch (ArithmeticException lostPivot) {
      return Optional.empty();
    }
  }

  private Optional<Optimality> from(ActiveSetGuess guess) {
    return ActiveSetEquations.witness(form, guess, deadline)
        .flatMap(witness -> Kernel.check(form.source(), Claim.optimal(witness, digits), deadline));
  }
}
