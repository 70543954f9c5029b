package majorant.formula.doubles;

import majorant.internal.RowAccumulator;
import majorant.internal.SparseRows;

/**
 * The sparse gradients of some slots. A slot whose gradient is long becomes a further variable of
 * those that use it, so that x/sum(x) has two entries to a row and not n.
 *
 * @param rows the gradient of each slot that was wanted, by x and then by the further variables
 * @param lifting x and the further variables in terms of x: the identity, and then their gradients
 */
record Jacobian(SparseRows rows, SparseRows lifting) {
  /** A square of more entries than this costs more than keeping it apart. */
  static final int LONG = 100;

  /** Marks in {@code wanted} all that the wanted slots need too. */
  static Jacobian of(Tape tape, double[] v, boolean[] wanted) {
    for (int s = tape.steps.length - 1; s >= 0; s--) {
      Step step = tape.steps[s];
      for (int k = 0; k < step.operands.length && wanted[step.slot]; k++) {
        wanted[step.operands[k]] = true;
      }
    }
    RowAccumulator rows = new RowAccumulator(tape.slots());
    RowAccumulator lifting = new RowAccumulator(tape.n);
    for (int j = 0; j < tape.n; j++) {
      rows.add(j, 1).endRow();
      lifting.add(j, 1).endRow();
    }
    for (Step step : tape.steps) {
      while (rows.size() < step.slot) {
        rows.endRow();
      }
      for (int k = 0; k < step.operands.length && wanted[step.slot]; k++) {
        rows.addRow(step.partial(k, v), step.operands[k]);
      }
      if (rows.length() > LONG) {
        rows.drain((i, j, value) -> lifting.addRow(value, j));
        rows.add(lifting.size(), 1);
        lifting.endRow();
      }
      rows.endRow();
    }
    return new Jacobian(rows.build(lifting.size()), lifting.build(tape.n));
  }

  /** Returns the gradients of these slots in x alone, however long they are. */
  static SparseRows inX(Tape tape, double[] v, int[] slots) {
    boolean[] wanted = new boolean[tape.slots()];
    RowAccumulator choice = new RowAccumulator(tape.slots());
    for (int slot : slots) {
      wanted[slot] = true;
      choice.add(slot, 1).endRow();
    }
    Jacobian jacobian = of(tape, v, wanted);
    return choice.build(tape.slots()).times(jacobian.rows).times(jacobian.lifting);
  }

  /** Returns how many further variables there are. */
  int further() {
    return lifting.size() - lifting.columns();
  }
}
