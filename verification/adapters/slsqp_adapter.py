"""SciPy's SLSQP: majorant check --impl 'python3 slsqp_adapter.py'"""
import scipy
from scipy.optimize import Bounds, minimize

from general import Sides
from nonlinear import Program, serve_formulas
from template import Json


def solve(p: Program, gap: float) -> Json:
    s = Sides.of(p.A, p.row_lower, p.row_upper)
    rows = [{"type": kind, "fun": lambda x, A=A, b=b: b - A @ x,
             "jac": lambda x, A=A: -A}
            for kind, A, b in (("ineq", s.G, s.h), ("eq", s.E, s.b)) if len(b)]
    r = minimize(p.value, p.start, jac=p.gradient, method="SLSQP",
                 bounds=Bounds(p.lower, p.upper), constraints=rows,
                 options={"ftol": gap / 1e4, "maxiter": 500})
    return p.optimal(r.x, r.fun) if r.success else {"status": r.message}


if __name__ == "__main__":
    serve_formulas(solve, f"SciPy {scipy.__version__} SLSQP",
                   verdicts=["optimal"], dependentRows=False, emptyRows=False)
