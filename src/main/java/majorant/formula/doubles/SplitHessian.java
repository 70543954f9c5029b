package majorant.formula.doubles;

import majorant.internal.SparseRows;
import majorant.internal.Squares;

/** A Hessian as a sparse matrix, plus squares of long linear forms that are not multiplied out. */
public record SplitHessian(SparseRows explicit, Squares squares) {}
