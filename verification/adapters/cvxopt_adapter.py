"""CVXOPT's solvers behind Majorant's protocol.

    majorant check --impl 'python3 cvxopt_adapter.py lp'     (or qp, or cp)
"""
import sys
from typing import Any

import cvxopt
from cvxopt import matrix, solvers, spdiag

from template import Json, Matrix, expand, serve

OBJECTIVES = {
    "lp": ["linear"],
    "qp": ["linear", "quadratic"],
    "cp": ["linear", "quadratic", "entropy", "logSumExp", "sum"],
}


def dense(rows: Matrix) -> Any:
    """CVXOPT reads a list of lists as columns."""
    return matrix(rows, tc="d").T


def solve(problem: Json, gap: float) -> Json:
    g, n = problem["objective"], len(problem["x0"])
    constraints = (spdiag([-1.0] * n), matrix(0.0, (n, 1)))
    equations = {"A": dense(problem["B"]), "b": matrix(problem["c"], tc="d")}
    # The gap asked is absolute, so the relative test is switched off.
    options = {"show_progress": False, "abstol": gap / 2, "reltol": 0.0,
               "feastol": min(1e-8, max(gap / 100, 1e-10))}

    def oracle(x: Any = None, z: Any = None) -> Any:
        if x is None:
            return 0, matrix(problem["x0"], tc="d")
        if min(x) <= 0 and "entropy" in str(g):
            return None
        value, gradient, hessian = expand(g, list(x))
        first = (value, dense([gradient]))
        return first if z is None else (*first, z[0] * dense(hessian))

    if METHOD == "cp":
        result = solvers.cp(oracle, *constraints, options=options, **equations)
    elif METHOD == "lp":
        result = solvers.lp(matrix(g["q"], tc="d"), *constraints,
                            options=options, **equations)
    else:
        result = solvers.qp(dense(expand(g, problem["x0"])[2]),
                            matrix(g["q"], tc="d"), *constraints,
                            options=options, **equations)
    if result["status"] != "optimal":
        return {"status": result["status"]}
    return {"status": "optimal", "x": list(result["x"])}


if __name__ == "__main__":
    if len(sys.argv) != 2 or sys.argv[1] not in OBJECTIVES:
        sys.exit("usage: cvxopt_adapter.py lp | qp | cp")
    METHOD = sys.argv[1]
    serve({"solve": solve}, name=f"CVXOPT {cvxopt.__version__} {METHOD}",
          objectives=OBJECTIVES[METHOD])
