"""NLopt's SLSQP: majorant check --impl 'python3 nlopt_adapter.py'"""
from typing import Any, Callable

import nlopt

from general import Array, Sides
from nonlinear import Program, serve_formulas
from template import Json


def both(value: Callable[[Array], Any], slope: Callable[[Array], Any]) -> Any:
    """NLopt wants the gradient written into an array, if that has a size."""
    def function(x: Array, gradient: Array) -> float:
        gradient[:] = slope(x)[:gradient.size]
        return float(value(x))
    return function


def row(a: Array, b: float) -> Any:
    return both(lambda x: a @ x - b, lambda x: a)


def solve(p: Program, gap: float) -> Json:
    s = Sides.of(p.A, p.row_lower, p.row_upper)
    opt = nlopt.opt(nlopt.LD_SLSQP, len(p.start))
    opt.set_min_objective(both(p.value, p.gradient))
    opt.set_lower_bounds(p.lower)
    opt.set_upper_bounds(p.upper)
    for a, b in zip(s.G, s.h):
        opt.add_inequality_constraint(row(a, b), 1e-8)
    for a, b in zip(s.E, s.b):
        opt.add_equality_constraint(row(a, b), 1e-8)
    opt.set_ftol_abs(gap / 1e4)
    opt.set_maxeval(1000)
    try:
        x = opt.optimize(p.start)
    except (nlopt.RoundoffLimited, RuntimeError) as error:
        return {"status": type(error).__name__}
    if opt.last_optimize_result() == nlopt.MAXEVAL_REACHED:
        return {"status": "too many evaluations"}
    return p.optimal(x, opt.last_optimum_value())


if __name__ == "__main__":
    serve_formulas(solve, f"NLopt {nlopt.__version__} SLSQP",
                   verdicts=["optimal"], dependentRows=False, emptyRows=False)
