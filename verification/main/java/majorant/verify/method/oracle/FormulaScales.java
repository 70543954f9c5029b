package majorant.verify.method.oracle;

import java.util.stream.IntStream;
import majorant.formula.Node;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.oracle.FormulaSteps.Step;

/**
 * The {@link ObjectiveScales} of a formula, by a running error analysis: the chain rule in absolute
 * values, and how fast its result grows when each local derivative grows by its own error.
 */
final class FormulaScales {
  /** The relative error at which that growth is measured. */
  private static final double ERROR = 0x1p-30;

  private final FormulaSteps formula;
  private final int n;
  private final Real[] valueScales;
  private final Chain signed;
  private final Chain absolute;
  private final Chain erring;

  FormulaScales(Node root, double[] x) {
    this.formula = new FormulaSteps(root, Reals.of(x));
    this.n = x.length;
    this.valueScales = formula.valueScales();
    this.signed = new Chain(FormulaSteps::finiteOrZero);
    this.absolute = new Chain((step, order, k) -> FormulaSteps.finiteOrZero(step, order, k).abs());
    this.erring =
        new Chain(
            (step, order, k) ->
                FormulaSteps.finiteOrZero(step, order, k)
                    .abs()
                    .plus(
                        FormulaSteps.finiteOrZero(step, order + 1, k)
                            .abs()
                            .times(valueScales[step.mate(k).place])
                            .times(ERROR)));
  }

  double value() {
    return valueScales[formula.result.place].toDouble();
  }

  double[] gradient() {
    return scale(absolute.adjoints, erring.adjoints);
  }

  /** Returns column j of the Hessian itself. */
  double[] hessian(int j) {
    return signed.hessian(j);
  }

  double[] hessianScale(int j) {
    return scale(absolute.hessian(j), erring.hessian(j));
  }

  private double[] scale(double[] plain, double[] grown) {
    return IntStream.range(0, n)
        .mapToDouble(i -> plain[i] + Math.abs(grown[i] - plain[i]) / ERROR)
        .toArray();
  }

  /** Each step between x and g is counted in its own power of ten, so that e¹⁰⁰⁰ stays in range. */
  private long unit(Step step) {
    Real scale = valueScales[step.place];
    return step.place < n || step == formula.result || scale.signum() == 0 ? 0 : scale.decade();
  }

  private interface LocalDerivative {
    Real of(Step step, int order, int k);
  }

  /** The chain rule in doubles, over one table of local derivatives. */
  private final class Chain {
    private final double[][] first = new double[formula.steps.size()][];
    private final double[][] second = new double[formula.steps.size()][];
    private final double[] adjoints = new double[formula.steps.size()];

    Chain(LocalDerivative local) {
      for (Step step : formula.steps) {
        first[step.place] = new double[step.operands.length];
        second[step.place] = new double[step.operands.length];
        for (int k = 0; k < step.operands.length; k++) {
          long shift = unit(step.operands[k]) - unit(step);
          if (step.operands[k].varies) {
            first[step.place][k] = local.of(step, 1, k).timesTenTo(shift).toDouble();
            second[step.place][k] =
                local.of(step, 2, k).timesTenTo(shift + unit(step.mate(k))).toDouble();
          }
        }
      }
      adjoints[formula.result.place] = 1;
      backward(adjoints);
    }

    double[] hessian(int j) {
      double[] along = new double[adjoints.length];
      double[] changes = new double[adjoints.length];
      along[j] = 1;
      for (Step step : formula.steps) {
        for (int k = 0; k < step.operands.length; k++) {
          int u = step.operands[k].place;
          along[step.place] += first[step.place][k] * along[u];
          changes[u] += second[step.place][k] * along[step.mate(k).place] * adjoints[step.place];
        }
      }
      backward(changes);
      return changes;
    }

    private void backward(double[] sums) {
      for (int place = sums.length - 1; place >= n; place--) {
        Step[] operands = formula.steps.get(place).operands;
        for (int k = 0; k < operands.length; k++) {
          sums[operands[k].place] += first[place][k] * sums[place];
        }
      }
    }
  }
}
