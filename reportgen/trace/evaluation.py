"""The value of an expression, on numbers or on NumPy arrays."""

import math
import operator
from collections.abc import Callable, Mapping
from functools import lru_cache, reduce
from typing import Any

from reportgen.errors import say
from reportgen.trace import expression as tree
from reportgen.trace.expression import ExpressionError
from reportgen.trace.residue import exceeds, on_paper, same

Operands = Mapping[str, Any]
_Functions = Mapping[str, Callable[..., Any]]
_Compiled = Callable[[Operands], Any]

_OPERATORS: _Functions = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
    "and": operator.and_,
    "or": operator.or_,
}


class Undefined(ExpressionError):
    """The expression has no finite value for these operands."""


def _special(name: str) -> Callable[..., Any]:
    def call(*arguments: Any) -> Any:
        import scipy.special

        return getattr(scipy.special, name)(*arguments)

    return call


def _on_numbers() -> _Functions:
    own = {"min": min, "max": max, "abs": abs, "kv": lambda order, x: float(_special("kv")(order, x))}
    whole = {"floor": lambda x: float(math.floor(x)), "ceil": lambda x: float(math.ceil(x))}
    plain = {name: getattr(math, name) for name in tree.ARGUMENTS if hasattr(math, name)}
    # Adding 0.0 keeps words from being joined.
    return {**_OPERATORS, **plain, **own, **whole, "**": math.pow, "+": lambda a, b: a + 0.0 + b}


def _on_paper() -> _Functions:
    return {
        **_on_numbers(),
        "<": lambda a, b: a < b and not same(a, b),
        "<=": lambda a, b: not exceeds(a, b),
        ">": exceeds,
        ">=": lambda a, b: a > b or same(a, b),
        "==": same,
        "!=": lambda a, b: not same(a, b),
    }


def _on_arrays() -> _Functions:
    import numpy as np

    def folded(function: Callable[..., Any]) -> Callable[..., Any]:
        return lambda *arguments: reduce(function, arguments)

    plain = {name: getattr(np, name, None) or _special(name) for name in tree.ARGUMENTS}
    many = {"min": folded(np.minimum), "max": folded(np.maximum), "hypot": folded(np.hypot)}
    return {**_OPERATORS, **plain, **many, "/": np.divide, "**": np.power}


def _compile(node: tree.Node, functions: _Functions) -> _Compiled:
    parts = [_compile(child, functions) for child in tree.children(node)]
    match node:
        case tree.Numeral():
            number = float(node.text)
            return lambda _: number
        case tree.Word():
            return lambda _: node.text
        case tree.Variable() if node.id in tree.CONSTANTS:
            return lambda _: tree.CONSTANTS[node.id]
        case tree.Variable():
            return operator.itemgetter(node.id)
        case tree.Negative():
            return lambda operands: -parts[0](operands)
        case tree.Binary():
            binary, (left, right) = functions[node.operator], parts
            return lambda operands: binary(left(operands), right(operands))
        case tree.Call():
            function = functions[node.function]
            return lambda operands: function(*[part(operands) for part in parts])
        case tree.Logical():
            return lambda operands: reduce(functions[node.operator], (part(operands) for part in parts))
        case tree.Relation(operators=(only,)):
            test, (left, right) = functions[only], parts
            return lambda operands: test(left(operands), right(operands))
        case tree.Relation():

            def compare(operands: Operands) -> Any:
                values = [part(operands) for part in parts]
                links = zip(node.operators, values, values[1:], strict=False)
                return reduce(operator.and_, (functions[op](a, b) for op, a, b in links))

            return compare


@lru_cache(maxsize=4096)
def _compiled(text: str, functions: Callable[[], _Functions]) -> _Compiled:
    return _compile(tree.parse(text), functions())


def _run(text: str, operands: Operands, functions: Callable[[], _Functions] = _on_numbers) -> Any:
    try:
        # Floats throughout: whole numbers would let `9**9**9` or `'a' * n` run without end.
        values = {k: v if isinstance(v := operands[k], str) else float(v) for k in tree.names(text)}
        return _compiled(text, functions)(values)
    except KeyError as error:
        raise ExpressionError(say("{text} needs a value for {args}", text=text, args=error.args[0])) from None
    except ExpressionError:
        raise
    except (ArithmeticError, ValueError, TypeError):
        raise Undefined(say("{text} has no value for these operands", text=text)) from None


def evaluate(text: str, operands: Operands) -> float:
    """The finite value of an expression. Raises Undefined where there is none."""
    value = _run(text, operands)
    if not isinstance(value, float) or not math.isfinite(value):
        raise Undefined(say("{text} has no finite value for these operands", text=text))
    return value + 0.0  # No negative zero.


def recorded_value(text: str, operands: Operands) -> float:
    """The value that a step records. A plain ratio, which limits are set on, loses its residue."""
    value = evaluate(text, operands)
    match tree.parse(text):
        case tree.Binary("/", tree.Variable(), tree.Variable()):
            return on_paper(value)
    return value


def holds(condition: str, operands: Operands) -> bool:
    """Whether a condition is true for these operands, exactly as binary arithmetic has it."""
    outcome = _run(condition, operands)
    if not isinstance(outcome, bool):
        raise ExpressionError(say("{condition} is not a condition", condition=condition))
    return outcome


def holds_on_paper(condition: str, operands: Operands) -> bool:
    """Whether a condition is true once binary residue is set aside. The methods decide by this."""
    return _run(condition, operands, _on_paper) is True


def evaluate_arrays(text: str, operands: Operands) -> Any:
    """An expression or a condition over arrays that broadcast. What is undefined comes back as NaN."""
    import numpy as np

    with np.errstate(all="ignore"):
        return _compiled(text, _on_arrays)(operands)
