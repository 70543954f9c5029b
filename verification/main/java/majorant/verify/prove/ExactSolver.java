package majorant.verify.prove;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import majorant.barrier.Settings;
import majorant.exact.ExactModel;
import majorant.io.internal.ProblemText;
import majorant.model.Model;
import majorant.model.Solution;
import majorant.model.Solver;
import majorant.verify.model.solve.ProofPolicy;
import majorant.verify.model.solve.SolveResult;
import majorant.verify.proof.ConvexityVerdict;
import majorant.verify.proof.ConvexityVerdict.NotConvexException;
import majorant.verify.proof.Prover;
import majorant.verify.proof.kernel.Deadline;

/**
 * Solves a model, and proves its verdict in exact arithmetic, as {@code solve --prove} does. Any
 * number of threads may call it.
 *
 * <pre>{@code
 * ExactSolution answer = ExactSolver.solve(Path.of("diet.mps"));
 * if (answer.isProved()) {
 *   System.out.println(answer.verdict() + " " + answer.objective());
 * }
 * }</pre>
 */
public final class ExactSolver {
  private ExactSolver() {}

  /**
   * Settles the model in a file, with each number as the exact decimal that it spells.
   *
   * @throws IOException naming the file, the line and the cause, if it holds no convex problem
   */
  public static ExactSolution solve(Path file) throws IOException {
    return solve(file, Settings.defaults().timeLimit());
  }

  /** Likewise, within a time limit. If that does not suffice, the answer is not proved. */
  public static ExactSolution solve(Path file, Duration limit) throws IOException {
    try {
      return solve(ProblemText.read(file).exactModel(warning -> {}), limit);
    } catch (NotConvexException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  /**
   * Settles a model, with each double as the shortest decimal that rounds to it: 0.1 is a tenth.
   *
   * @throws IllegalArgumentException if its objective is not of a built-in kind, or is a formula
   *     that is shown not to be convex
   */
  public static ExactSolution solve(Model model) {
    return solve(model, Settings.defaults().timeLimit());
  }

  /** Likewise, within a time limit. If that does not suffice, the answer is not proved. */
  public static ExactSolution solve(Model model, Duration limit) {
    return solve(ExactModel.of(model), limit);
  }

  private static ExactSolution solve(ExactModel exact, Duration whole) {
    Deadline deadline = new Deadline(whole);
    Optional<ConvexityVerdict> convexity = ProofPolicy.ALWAYS.convexity(exact, deadline);
    Duration limit = convexity.isEmpty() ? whole : deadline.leftOrZero();
    long start = System.nanoTime();
    Solution rough = Solver.solve(exact.model, Settings.defaults().withTimeLimit(limit));
    SolveResult result =
        SolveResult.inDoubles(exact.model, convexity, rough, (System.nanoTime() - start) / 1e9);

    return new ExactSolution(result.settled(exact, ProofPolicy.ALWAYS, Prover.DIGITS, limit));
  }
}
