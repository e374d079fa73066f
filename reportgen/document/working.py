"""A step as the checker reads it."""

from collections import Counter
from itertools import chain

from reportgen.document.blocks import Worked
from reportgen.document.inline import Link, Math, Text, joined, plain_text, row
from reportgen.document.metrics import BODY_SIZE, BODY_WIDTH, POINT, math_ems
from reportgen.document.notation import relation, symbol
from reportgen.document.units import LOADS, PrintedLine, ShownUnit, printed_line
from reportgen.document.wording import Wording
from reportgen.document.wrapping import EQUALS, breakable, equation_lines
from reportgen.trace import Role, Step
from reportgen.trace import expression as tree
from reportgen.trace.printing import in_full
from reportgen.trace.ties import as_read

INDENT = 4.0
_ROOM = (BODY_WIDTH - INDENT) / (BODY_SIZE * POINT)
_TRUTHS = {"True": "1", "False": "0"}


def operand_symbols(words: Wording, step: Step) -> dict[str, Math]:
    """The symbol of each operand: its own, or the formula's where two share one, as V at two heights."""
    operands = {name: step.uses[name] for name in step.printed.operands}
    symbols = [used.quantity.symbol for used in operands.values()]
    shared = Counter([*symbols, step.quantity.symbol if step.formula else ""])
    return {
        name: words.symbol(used.quantity)
        if shared[used.quantity.symbol] == 1 or not used.quantity.symbol
        else symbol(step.formula.symbols[name].symbol if step.formula else name)
        for name, used in operands.items()
    }


def line_digits(words: Wording, step: Step) -> PrintedLine:
    """The digits of a step's line. Yes and no are 1 and 0, as the condition that tests them has it."""
    if words.units:
        line = printed_line(step, words.units)
    else:
        line = PrintedLine(step.printed.operands, step.printed.value, step.unit)
    return line._replace(operands={name: _TRUTHS.get(d, d) for name, d in line.operands.items()})


def results(words: Wording, step: Step, line: PrintedLine) -> list[Math]:
    """The result of a step's line, and then the same in the sheet's unit, if that is another."""
    amount = words.amount(step)
    if not line.operands:
        return [amount]
    return list(dict.fromkeys([Link(step.id, words.measure(step, line.value, line.unit)), amount]))


def in_symbols(words: Wording, step: Step, text: str) -> Math:
    """A step's expression or condition, `text`, with each operand's symbol linked to its step."""
    symbols = operand_symbols(words, step)
    return words.notation.formula(as_read(text), lambda name: Link(step.uses[name].id, symbols[name]))


def in_numbers(words: Wording, step: Step, text: str, line: PrintedLine | None = None) -> Math:
    """A step's expression or condition, with the digits that the step prints."""
    notation, digits = words.notation, (line or line_digits(words, step)).operands
    return notation.substitution(
        as_read(text), digits, lambda name: Link(step.uses[name].id, notation.operand(digits[name]))
    )


def members(words: Wording, step: Step) -> list[Math]:
    """Formula, substitution and result of a number, less any that would only repeat another."""
    if not step.formula:
        return [words.amount(step)]
    node = tree.parse(text := step.formula.expression)
    if _is_fixed(node):
        return [words.amount(step)]
    formula = in_symbols(words, step, text)
    if isinstance(node, tree.Variable) and node.id in step.uses:
        same = step.uses[node.id].quantity.symbol == step.quantity.symbol
        return [words.amount(step)] if same else [formula, words.amount(step)]
    line = line_digits(words, step)
    numbers = [in_numbers(words, step, text, line)] if line.operands else []
    return [formula, *numbers, *results(words, step, line)]


def condition(words: Wording, decision: Step) -> Text:
    """A decision's condition, with the numbers that meet it.

    A test of one value against fixed limits is said once, as ``d = 110 km > 40 km`` or ``zone 3``. Any other
    is given in symbols and then in numbers. A flag that is not set is left out, unless it is all there is.
    """
    whole = tree.parse(as_read(str(decision.condition)))
    tests = whole.operands if isinstance(whole, tree.Logical) and whole.operator == "and" else (whole,)
    line = line_digits(words, decision)
    said, unset, others = list[Text](), list[Text](), list[tree.Node]()
    for test in tests:
        names = tree.names(tree.write(test))
        step = decision.uses[names[0]] if len(names) == 1 else None
        if step and (text := _against_limits(words, test, step, line.operands[names[0]])):
            (unset if step.value is False else said).append(text)
        else:
            others.append(test)
    if others:
        rest = tree.write(tree.Logical("and", tuple(others)) if others[1:] else others[0])
        symbols, numbers = in_symbols(words, decision, rest), in_numbers(words, decision, rest, line)
        said.append(words.text("origin.condition", symbols=breakable(symbols), numbers=breakable(numbers)))
    return joined(said or unset, "; ")


def _against_limits(words: Wording, test: tree.Node, step: Step, digits: str) -> Text:
    """A test of a step against fixed limits, with its value. Empty for a test of any other form."""
    if not isinstance(test, tree.Relation):
        return ()
    variables = [side for side in test.operands if isinstance(side, tree.Variable)]
    limits = [side for side in test.operands if _is_fixed(side)]
    if len(variables) != 1 or len(limits) != len(test.operators) or variables[0].id in tree.CONSTANTS:
        return ()
    name, equal = Link(step.id, words.symbol(step.quantity)), test.operators == ("==",)
    if isinstance(step.value, str | bool) or not step.quantity.symbol:
        return (name, ": ", *words.value(step)) if equal else ()
    if equal:
        return name, f"\u00a0{EQUALS.text}\u00a0", words.amount(step)
    if step.unit in LOADS:  # Its digits are in the units of its line, and the limits are in SI.
        return ()
    unit = words.units.of(step) if words.units else ShownUnit(step.unit)

    def measure(number: str) -> Math:
        return words.measure(
            step, in_full(float(number) / 10**unit.power) if unit.power else number, unit.name
        )

    value = row(name, EQUALS, Link(step.id, measure(digits)))
    first, *rest = (value if side in variables else measure(tree.write(side)) for side in test.operands)
    relations = zip(map(relation, test.operators), rest, strict=True)
    return (row(first, *chain.from_iterable(relations)),)


def _is_fixed(node: tree.Node) -> bool:
    """Whether a node is a number or a word, written out."""
    return isinstance(node.operand if isinstance(node, tree.Negative) else node, tree.Numeral | tree.Word)


def origin(words: Wording, step: Step, *, with_line: bool = True) -> Text:
    """Where an input comes from, with the reason given for it and, if asked, its line in the project file."""
    assert step.given
    given = step.given
    text = words.text(f"origin.{step.details['source']}")
    if with_line and step.details["source"] != "default":
        text += words.text("origin.line", line=str(given.line))
    if given.typed and given.typed.split() != plain_text(words.value(step)).split():
        text += words.text("origin.typed", typed=words.typed(given.typed))
    return text + (words.text("origin.reason", reason=given.reason) if given.reason else ())


def source(words: Wording, step: Step, *, with_line: bool = True) -> Text:
    """The origin of an input, or the routine of a procedure."""
    if step.kind == "procedure":
        return words.text(f"procedure.{step.details['procedure']}")
    return origin(words, step, with_line=with_line) if step.given else ()


def _selecting_conditions(words: Wording, step: Step) -> Text:
    selecting = step.helpers(Role.BRANCH)
    conditions = [condition(words, decision) for decision in ([step] if step.condition else selecting)]
    return words.text("origin.since", condition=joined(conditions, "; ")) if conditions else ()


def worked(words: Wording, step: Step, description: Text | None = None, remark: Text | None = None) -> Worked:
    """A step as a block: an equation if it has a formula, otherwise a sentence that gives its value."""
    description = words.describe(step.quantity) if description is None else description
    if step.role is Role.ENTRY:
        description = (*description, f" ({words.typed(step.details['row'])})")
    if remark is None:
        # Only the full sheet says that line numbers refer to the project file.
        remark = source(words, step, with_line=not words.short) or _selecting_conditions(words, step)
    citation, lead = words.cite(step.reference), Link(step.id, words.symbol(step.quantity))
    if step.formula:
        lines = equation_lines(members(words, step), _ROOM - math_ems(lead))
        return Worked(step.id, description, lead, lines, remark, citation)
    if step.quantity.symbol and not isinstance(step.value, str | bool):
        text = (*description, ": ", lead, f"\u00a0{EQUALS.text}\u00a0", *words.value(step))
    else:
        text = words.text("word.is", what=description, value=step)
    return Worked(step.id, text, None, (), remark, citation)
