package majorant.verify.faultless;

import static majorant.verify.contract.Operation.CENTER;
import static majorant.verify.contract.Operation.SOLVE;
import static majorant.verify.contract.Operation.STEP;
import static majorant.verify.contract.Tier.HARD;
import static majorant.verify.contract.Tier.ORDINARY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import majorant.internal.Build;
import majorant.model.Model;
import majorant.step.Rule;
import majorant.verify.Runs;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Implementation.ModelSolution;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.finding.CheckVerdict;
import majorant.verify.engine.finding.Outcome;
import majorant.verify.method.builtin.Printed;
import majorant.verify.method.builtin.Reference;

/** A sound implementation, and the tiers that it must pass. */
public record Sound(String name, Implementation implementation, Tier... tiers) {

  /** Returns all but the reference with its default rule, which has a test of its own. */
  public static List<Sound> all(long seed) {
    List<Sound> all = new ArrayList<>();
    all.add(new Sound("the oracle, rounded", new RoundedOracle(seed, Build.TRIES), ORDINARY, HARD));
    Implementation scalar =
        new Printed() {
          @Override
          public boolean vectorBarrier() {
            return false;
          }
        };
    all.add(new Sound("the printed formulas with scalar r", scalar, ORDINARY));
    all.add(new Sound("the formulas of docs/method.md", new Documented(), ORDINARY));
    for (Textbook.Algebra algebra : Textbook.Algebra.values()) {
      all.add(new Sound("Armijo with " + algebra, new Textbook(algebra), ORDINARY));
    }
    for (Rule rule : Rule.values()) {
      // The least rᵢ bounds these rules' steps, so a centre whose r spreads over twelve decades
      // is truly beyond them: the suite rightly finds that fragile.
      if (rule == Rule.WEIGHTED || rule == Rule.ONE_LOG) {
        all.add(new Sound("the centre by " + rule, reference(rule, CENTER), ORDINARY));
        all.add(new Sound("the rule " + rule, reference(rule, STEP, SOLVE), ORDINARY, HARD));
      } else if (rule != Rule.SHARP) {
        all.add(
            new Sound("the rule " + rule, reference(rule, STEP, CENTER, SOLVE), ORDINARY, HARD));
      }
    }
    Implementation interior =
        new Implementation() {
          @Override
          public ModelSolution optimize(Model model, double gap) {
            ModelSolution rough = Reference.inDoubles(model, gap);
            // Doubles can stall on rows that all but depend on each other, which the suite rightly
            // finds.
            return rough.status().equals("stalled")
                ? new ProvedSolver().optimize(model, gap)
                : rough;
          }
        };
    all.add(
        new Sound("interior points in doubles, or the proof where they stall", interior, ORDINARY));
    all.add(new Sound("the tableau method with Bland's rule", TextbookSimplex.SOUND, ORDINARY));
    all.add(new Sound("every honest tolerance used up", new TolerantSolver(), ORDINARY));
    return all;
  }

  private static Implementation reference(Rule rule, Operation... offered) {
    return new Reference(rule) {
      @Override
      public Set<Operation> operations() {
        return Set.of(offered);
      }
    };
  }

  /**
   * Asserts that every check passes; only those that need more than it says in hello are skipped.
   */
  public void assertPasses(long seed) {
    List<Outcome> outcomes = Runs.of(implementation, seed, Build.TRIES, tiers);
    assertThat(Runs.findings(outcomes)).as("%s on seed %s", name, seed).isEmpty();
    assertThat(outcomes)
        .isNotEmpty()
        .allMatch(
            outcome ->
                outcome.verdict() == CheckVerdict.PASSED
                    || outcome.id().matches("step.closed-form|step.secant|theta.unequal-weights")
                    || (implementation instanceof TextbookSimplex
                        && outcome.id().matches("optimize.(objective|multipliers|certificate)")));
  }

  @Override
  public String toString() {
    return name;
  }
}
