"""Bindings: matching literals against rows, and evaluating tests."""

from __future__ import annotations

import operator
from collections.abc import Callable, Mapping

from .syntax import ARITHMETIC, Atom, Pattern, Sum, Test, Value, Var

Binding = Mapping[Var, Value]
COMPARE: dict[str, Callable[[int, int], bool]] = {
    "<": operator.lt,
    ">": operator.gt,
    "=<": operator.le,
    ">=": operator.ge,
    "=:=": operator.eq,
    "is": operator.eq,
    "=\\=": operator.ne,
}


def pattern_of(atom: Atom, binding: Binding) -> Pattern:
    return tuple([binding.get(arg) if isinstance(arg, Var) else arg for arg in atom.args])


def unify(atom: Atom, row: Pattern, binding: Binding) -> Binding | None:
    """The binding extended so that the atom reads as the row; None where they clash."""
    extended = dict(binding)
    for arg, value in zip(atom.args, row, strict=True):
        if value is not None and (extended.setdefault(arg, value) if isinstance(arg, Var) else arg) != value:
            return None
    return extended


def _total(terms: Sum, binding: Binding, arithmetic: bool) -> Value | None:
    values = [binding[term] if isinstance(term, Var) else term for _, term in terms]
    if not arithmetic:
        return values[0]
    numbers = [sign * value for (sign, _), value in zip(terms, values, strict=True) if isinstance(value, int)]
    return sum(numbers) if len(numbers) == len(terms) else None


def evaluate(test: Test, binding: Binding) -> Value | None:
    """The value of the right side; None for arithmetic on text."""
    return _total(test.right, binding, test.op in ARITHMETIC)


def holds(test: Test, binding: Binding) -> bool:
    left, right = _total(test.left, binding, test.op in ARITHMETIC), evaluate(test, binding)
    if test.op in ARITHMETIC:
        return isinstance(left, int) and isinstance(right, int) and COMPARE[test.op](left, right)
    return (left == right) == (test.op == "=")
