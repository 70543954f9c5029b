"""What the adapters of nonlinear solvers share: asking for the objective."""
import json
import sys
from functools import lru_cache
from typing import Any, Callable

import numpy as np

from general import Array, dense
from template import Json, serve


class Program:
    """Minimise value(x) with row_lower <= Ax <= row_upper, within bounds.

    A maximum is negated, and `sign` turns a value back.
    """

    def __init__(self, model: Json, start: list[float]) -> None:
        self.sign = -1.0 if model["sense"] == "max" else 1.0
        self.start = np.array(start, dtype=float)
        self.A = dense(model["A"], len(start))
        # NumPy reads the strings "Infinity" and "NaN" too.
        self.row_lower, self.row_upper, self.lower, self.upper = (
            np.array(model[name], dtype=float)
            for name in ("rowLower", "rowUpper", "lower", "upper"))
        self.ask = lru_cache(maxsize=2)(evaluate)

    def field(self, name: str, x: Any) -> Array:
        answer = self.ask(tuple(map(float, x)), name == "hessian")
        return self.sign * np.array(answer[name], dtype=float)

    def value(self, x: Any) -> float:
        return float(self.field("value", x))

    def gradient(self, x: Any) -> Array:
        return self.field("gradient", x)

    def hessian(self, x: Any) -> Array:
        return self.field("hessian", x)

    def optimal(self, x: Any, value: float) -> Json:
        return {"status": "optimal", "x": list(map(float, x)),
                "objective": self.sign * float(value)}


def evaluate(x: tuple[float, ...], hessian: bool) -> Any:
    print(json.dumps({"evaluate": x, "hessian": hessian}), flush=True)
    return json.loads(sys.stdin.readline())


def serve_formulas(solve: Callable[[Program, float], Json], name: str,
                   **limits: Any) -> None:
    """Offer optimize on formulas, within these limits."""
    def optimize(model: Json, gap: float, start: list[float]) -> Json:
        return solve(Program(model, start), gap)

    serve({"optimize": optimize}, name=name, objectives=["formula"],
          limits=limits)
