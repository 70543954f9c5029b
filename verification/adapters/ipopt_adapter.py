"""Ipopt: majorant check --impl 'python3 ipopt_adapter.py'"""
from ipopt_binding import minimise
from nonlinear import Program, serve_formulas
from template import Json

# 4 says only that x grew large, which may also happen far from any row.
VERDICTS = {2: "infeasible", 4: "infeasibleOrUnbounded"}


def solve(p: Program, gap: float) -> Json:
    code, x, value, multipliers = minimise(p, {
        "print_level": 0, "sb": "yes", "max_iter": 300, "tol": 1e-9,
        "compl_inf_tol": gap / 100, "dual_inf_tol": 1e-6,
        "bound_relax_factor": 0.0, "diverging_iterates_tol": 1e9})
    if code != 0:
        return {"status": VERDICTS.get(code, f"return code {code}")}
    return {**p.optimal(x, value), "multipliers": multipliers.tolist()}


if __name__ == "__main__":
    serve_formulas(solve, "Ipopt", verdicts=["optimal"], dependentRows=False,
                   emptyRows=False)
