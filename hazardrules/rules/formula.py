"""Formulas: numbers, names, + - * / ^ and a few functions, worked over whole columns.

Python's parser only builds the tree. Nothing is compiled or run, and any node outside the closed
set below is refused.
"""

import ast
import re
from collections.abc import Callable, Mapping
from operator import itemgetter
from typing import Any

import numpy as np

from hazardrules.model.arrays import Floats, repeated
from hazardrules.model.errors import did_you_mean
from hazardrules.model.working import counted, format_number

MAX_LENGTH = 400
_LARGEST = 1e300

_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: np.add,
    ast.Sub: np.subtract,
    ast.Mult: np.multiply,
    ast.Div: np.divide,
    # A power too large to hold must stay a number, so that a score's upper limit still binds.
    ast.Pow: lambda base, exponent: np.minimum(np.power(base, exponent), _LARGEST),
}
# Each with its number of arguments. Angles are in degrees; log is to base 10.
FUNCTIONS: dict[str, tuple[int, Callable[..., Any]]] = {
    "min": (2, np.minimum),
    "max": (2, np.maximum),
    "abs": (1, np.abs),
    "sqrt": (1, np.sqrt),
    "exp": (1, np.exp),
    "ln": (1, np.log),
    "log": (1, np.log10),
    "sin": (1, lambda angle: np.sin(np.radians(angle))),
    "cos": (1, lambda angle: np.cos(np.radians(angle))),
    "tan": (1, lambda angle: np.tan(np.radians(angle))),
}
_NAME = re.compile(r"(?<![\w.])[A-Za-z_]\w*\b(?!\s*\()")
# A divisor that is kept from zero by a number too small to matter is shown as the divisor alone.
_KEPT_FROM_ZERO = re.compile(r"(?<=/ )max\((\w+), 1e-(?:[2-9]\d|\d{3})\)")


class Formula:
    """A parsed formula. The constructor raises ValueError for anything outside the language."""

    def __init__(self, text: str) -> None:
        self.text = " ".join(text.split())
        self.shown = _KEPT_FROM_ZERO.sub(r"\1", self.text)
        if len(self.text) > MAX_LENGTH:
            raise ValueError(f"a formula may have at most {MAX_LENGTH} characters")
        try:
            if not re.fullmatch(r"[A-Za-z0-9_+\-*/^()., ]+", self.text):
                raise SyntaxError
            self.tree = ast.parse(self.text.replace("^", "**"), mode="eval").body
        except (SyntaxError, MemoryError):
            raise ValueError(
                f"'{self.text}' is not a formula; use numbers, names, + - * / ^ and brackets"
            ) from None
        self.names = tuple(dict.fromkeys(self._names_in(self.tree)))
        self._value = _worker(self.tree)
        self._has_power = "^" in self.text or "**" in self.text

    @np.errstate(all="ignore")
    def evaluate(self, operands: Mapping[str, Floats], size: int) -> Floats:
        """The result for each row: NaN where an operand is blank or the arithmetic fails."""
        result = self._value(operands)
        usable = np.isfinite(result)
        for name in self.names if self._has_power else ():  # 1 ^ NaN and NaN ^ 0 are both 1
            usable = usable & ~np.isnan(operands[name])
        count = np.count_nonzero(usable)
        if not count or not self.names:
            return repeated(float(result) if count else np.nan, size)
        return np.asarray(result) if count == size else np.where(usable, result, np.nan)

    def with_numbers(self, operands: Mapping[str, float]) -> str:
        """The formula with each name replaced by its value."""

        def number(match: re.Match[str]) -> str:
            text = format_number(operands[match[0]], digits=5).replace(",", "")
            return f"({text})" if text.startswith("-") else text

        return _NAME.sub(number, self.shown)

    def _names_in(self, node: ast.expr) -> list[str]:
        match node:
            case ast.Constant(value=int() | float() as number) if not isinstance(number, bool):
                if abs(number) < _LARGEST:
                    return []
            case ast.Name():
                return [node.id]
            case ast.UnaryOp(op=ast.USub()):
                return self._names_in(node.operand)
            case ast.BinOp() if type(node.op) in _OPERATORS:
                return self._names_in(node.left) + self._names_in(node.right)
            case ast.Call(func=ast.Name(id=name), keywords=[]):
                if name not in FUNCTIONS:
                    hint = did_you_mean(name, FUNCTIONS) or f"; use {', '.join(FUNCTIONS)}"
                    raise ValueError(f"there is no function {name}{hint}")
                if len(node.args) != FUNCTIONS[name][0]:
                    raise ValueError(f"{name} takes {counted(FUNCTIONS[name][0], 'value')}")
                return [found for argument in node.args for found in self._names_in(argument)]
        raise ValueError(f"'{ast.unparse(node)}' is not allowed in a formula")


def _worker(node: Any) -> Callable[[Mapping[str, Floats]], Any]:
    """A checked tree as nested functions, so that it is walked only once."""
    function: Callable[..., Any]
    match node:
        case ast.Name():
            return itemgetter(node.id)
        case ast.UnaryOp():
            function, parts = np.negative, [node.operand]
        case ast.BinOp():
            function, parts = _OPERATORS[type(node.op)], [node.left, node.right]
        case ast.Call(func=ast.Name(id=name)):
            function, parts = FUNCTIONS[name][1], node.args
        case _:
            number = np.float64(node.value)
            return lambda operands: number
    first, *others = map(_worker, parts)
    if not others:
        return lambda operands: function(first(operands))
    [second] = others
    return lambda operands: function(first(operands), second(operands))
