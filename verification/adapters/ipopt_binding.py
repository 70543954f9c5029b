"""Ipopt's C interface through ctypes, for dense programs with linear rows."""
import ctypes as c
from ctypes.util import find_library
from typing import Any

import numpy as np

from general import Array
from nonlinear import Program

LIBRARY = c.CDLL(find_library("ipopt"))
LIBRARY.CreateIpoptProblem.restype = c.c_void_p
INT, INTS, REALS = c.c_int, c.POINTER(c.c_int), c.POINTER(c.c_double)


def callback(*between: Any) -> Any:
    """Each takes n, x and new_x first, and the user's data last."""
    return c.CFUNCTYPE(INT, INT, REALS, INT, *between, c.c_void_p)


def fill(target: Any, values: Any) -> bool:
    """Return False for a number that is not finite, so the step is cut."""
    for k, value in enumerate(np.ravel(values).tolist()):
        target[k] = value
    return bool(np.isfinite(values).all())


def reals(values: Array) -> Any:
    return values.ctypes.data_as(REALS)


def minimise(p: Program, options: dict[str, Any]) -> tuple[Any, ...]:
    """Return Ipopt's code, x, the value and the rows' multipliers."""
    m, n = p.A.shape
    entries, triangle = np.nonzero(p.A), np.tril_indices(n)
    functions = [
        callback(REALS)(lambda n, x, _, f, u: fill(f, p.value(x[:n]))),
        callback(INT, REALS)(lambda n, x, _, m, g, u: fill(g, p.A @ x[:n])),
        callback(REALS)(lambda n, x, _, g, u: fill(g, p.gradient(x[:n]))),
        callback(INT, INT, INTS, INTS, REALS)(
            lambda n, x, _, m, size, i, j, a, u:
            fill(a, p.A[entries]) if a
            else fill(i, entries[0]) and fill(j, entries[1])),
        callback(c.c_double, INT, REALS, INT, INT, INTS, INTS, REALS)(
            lambda n, x, _, factor, m, y, new_y, size, i, j, h, u:
            fill(h, factor * p.hessian(x[:n])[triangle]) if h
            else fill(i, triangle[0]) and fill(j, triangle[1]))]
    problem = c.c_void_p(LIBRARY.CreateIpoptProblem(
        n, reals(p.lower), reals(p.upper),
        m, *((reals(p.row_lower), reals(p.row_upper)) if m else (None, None)),
        len(entries[0]), len(triangle[0]), 0, *functions))
    if not problem:
        raise ValueError("Ipopt refuses the model")
    for name, setting in options.items():
        if isinstance(setting, str):
            LIBRARY.AddIpoptStrOption(problem, name.encode(), setting.encode())
        elif isinstance(setting, int):
            LIBRARY.AddIpoptIntOption(problem, name.encode(), setting)
        else:
            LIBRARY.AddIpoptNumOption(problem, name.encode(),
                                      c.c_double(setting))
    x, value, multipliers = p.start.copy(), c.c_double(), np.zeros(m)
    code = LIBRARY.IpoptSolve(problem, reals(x), None, c.byref(value),
                              reals(multipliers), None, None, None)
    LIBRARY.FreeIpoptProblem(problem)
    return code, x, value.value, multipliers
