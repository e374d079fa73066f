"""A stranger's trace, read within limits and checked for shape, so that the rest can rely on both."""

import json
import math
import re
from collections.abc import Iterator, Mapping
from typing import Any, TypeGuard

from reportgen import files, limits
from reportgen.errors import Problem, Refusal, joined, say
from reportgen.stored.steps import StoredTrace
from reportgen.trace import record
from reportgen.trace.record import Record

ROUNDING = 1e-9
"""The relative difference that is put down to the platform. Its mathematics library gives about 1e-16."""
FITTING = 1e-6
"""The same for a fit to measured data, which stops at a tolerance of its own."""

_NUMBER = (int, float)
_REPORT = {"digest": str, "generator": dict, "project": dict, "data_files": list, "warnings": list}
_FILE = {"key": str, "name": str, "size": int, "sha256": str, "step": str}
_WARNING = {"code": str, "message": str, "steps": list}
_STEP = {"id": str, "name": str, "at": dict, "kind": str, "unit": str, "uses": dict, "printed": dict}
_KINDS: dict[str, dict[str, type]] = {
    "input": {"source": str, "key": str},
    "lookup": {"table": str, "row": str},
    "decision": {"condition": str},
    "formula": {"expression": str},
    "procedure": {"procedure": str, "parameters": dict},
}
_OPTIONAL = {
    **dict.fromkeys(("symbol", "typed", "reason"), str),
    **{"line": int, "reference": dict},
    **{key: kind for fields in _KINDS.values() for key, kind in fields.items()},
}
_SURROGATE = re.compile(r"\\u[dD][89a-fA-F]")


class Damaged(Refusal):
    """The file is one of our reports, but not as the program wrote it."""


def too_large(file: str, what: str, limit: int, unit: str = "") -> Refusal:
    """The refusal of a file that is past a limit. A limit in bytes is worded in MB if `unit` says so."""
    size = f"{limit / limits.MB:g} MB" if unit == "MB" else joined(filter(None, [str(limit), unit]), " ")
    return Refusal(Problem(file, None, "", say("{what}; the limit is {size}", what=what, size=size)))


def load_json(data: bytes, file: str) -> Any:
    """Decode JSON, once its bare bytes are within the limits. Raises ValueError for what is not JSON."""
    if len(data) > limits.TRACE_BYTES:
        raise too_large(file, say("the trace is too large"), limits.TRACE_BYTES, "MB")
    if data.count(b'"kind":') > limits.STEPS:
        raise too_large(file, say("the trace has too many steps"), limits.STEPS)
    if sum(map(data.count, (b",", b"[", b"{"))) > limits.TRACE_VALUES:
        raise too_large(file, say("the trace has too many values"), limits.TRACE_VALUES)
    text = files.decode(data)
    try:
        content = json.loads(text)
        if _SURROGATE.search(text):
            json.dumps(content, ensure_ascii=False).encode()  # Half a character cannot be printed.
    except RecursionError:
        raise _too_deep(file) from None
    return content


def _too_deep(file: str) -> Refusal:
    return too_large(file, say("the trace is nested too deeply"), limits.TRACE_NESTING, say("levels"))


def parse(data: bytes, file: str) -> StoredTrace:
    """Read a trace. Raises `Damaged` for one of ours that is out of shape, and otherwise `Refusal`."""
    try:
        content = load_json(data, file)
    except ValueError as error:
        if not looks_like_trace(data):
            raise not_ours(file) from None
        message = say("the trace is cut short or damaged; ask for the file as it was issued")
        raise Refusal(Problem(file, getattr(error, "lineno", None), "", message)) from None
    return checked(content, file)


def looks_like_trace(data: bytes) -> bool:
    """Whether the bytes start as a trace does. A project file may be JSON too, but lacks these keys."""
    start = data[:4000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    return start[:1] == b"{" and any(key in start for key in (b'"generator"', b'"digest"', b'"data_files"'))


def not_ours(file: str) -> Refusal:
    """The refusal of a file that this program did not write."""
    message = say(
        "this is not a reportgen report; name a PDF or a .trace.json file that `reportgen build` wrote"
    )
    return Refusal(Problem(file, None, "", message))


def checked(content: Any, file: str) -> StoredTrace:
    """Decoded JSON as a trace, once its limits and shape are checked. Raises as `parse` does."""
    if not isinstance(content, dict) or not {"format", "digest", "steps"} <= content.keys():
        raise not_ours(file)
    if type(content["format"]) is int and content["format"] > record.FORMAT:
        message = say(
            "this trace is in format {format} and this program reads format {ours}; install a "
            "newer reportgen",
            format=content["format"],
            ours=record.FORMAT,
        )
        raise Refusal(Problem(file, None, "format", message))
    not_finite = _check_size_and_numbers(content, file)
    for place, fault in _faults(content):
        raise Damaged(
            Problem(file, None, place, say("{fault}; ask for the report as it was issued", fault=fault))
        )
    if not_finite:
        raise Damaged(
            Problem(file, None, "", say("a number is not finite; ask for the report as it was issued"))
        )
    trace = StoredTrace(content)
    formulas = sum(len(step.expression or "") + len(step.condition or "") for step in trace.steps.values())
    if formulas > limits.TRACE_FORMULA_CHARACTERS:
        raise too_large(
            file, say("the trace's formulas are too long"), limits.TRACE_FORMULA_CHARACTERS, say("characters")
        )
    return trace


def _finite(value: Any) -> bool:
    return math.isfinite(value) if isinstance(value, float) else abs(value) < 10**300


def _check_size_and_numbers(content: Record, file: str) -> bool:
    """Refuses a trace past a limit. True if any number in it is not finite."""
    if isinstance(content["steps"], list) and len(content["steps"]) > limits.STEPS:
        raise too_large(file, say("the trace has too many steps"), limits.STEPS)
    level: list[Any] = [content]
    odd = False
    for _ in range(limits.TRACE_NESTING):
        items = [item for inner in level for item in (inner.values() if isinstance(inner, dict) else inner)]
        odd = odd or not all(_finite(item) for item in items if isinstance(item, _NUMBER))
        if not (level := [item for item in items if isinstance(item, dict | list)]):
            return odd
    raise _too_deep(file)


def _lacks(entry: Any, fields: Mapping[str, type]) -> str | None:
    for key, kind in fields.items():
        if not isinstance(entry, dict) or not isinstance(entry.get(key), kind):
            return say('"{key}" is missing or of the wrong kind', key=key)
    return None


def _faults(content: Record) -> Iterator[tuple[str, str]]:
    """Only the first is to be taken: later checks rely on the earlier ones."""
    if content["format"] != record.FORMAT:
        yield "format", say("this format is not known")
    if fault := _lacks(content, {**_REPORT, "steps": list}):
        yield "", fault
    for key, fields, entries in (
        ("generator", {"name": str, "version": str}, [content["generator"]]),
        ("project", {"name": str, "text": str}, [content["project"]]),
        ("data_files", _FILE, content["data_files"]),
        ("warnings", _WARNING, content["warnings"]),
    ):
        yield from ((key, fault) for entry in entries if (fault := _lacks(entry, fields)))
    known: set[str] = set()
    for number, step in enumerate(content["steps"], 1):
        if fault := _step_fault(step, known):
            named = isinstance(step, dict) and isinstance(step.get("id"), str)
            yield step["id"] if named else f"steps[{number}]", fault
        known.add(step["id"])


def _step_fault(step: Any, known: set[str]) -> str | None:
    if fault := _lacks(step, _STEP):
        return fault
    if step["kind"] not in _KINDS:
        return say("this kind of step is not known")
    present = {key: kind for key, kind in _OPTIONAL.items() if key in step}
    if fault := _lacks(step, present | _KINDS[step["kind"]]) or _lacks(step["printed"], {"value": str}):
        return fault
    values = (step.get("value"), *step["at"].values())
    if not all(isinstance(v, str) or (isinstance(v, _NUMBER) and _finite(v)) for v in values):
        return say("its value or a coordinate is neither a finite number nor a word")
    texts = (*step["uses"].values(), *step["printed"].values(), *step.get("reference", {}).values())
    if not all(isinstance(text, str) for text in texts):
        return say("its operands, printed digits or reference are not text")
    if step["id"] in known:
        return say("two steps have this id")
    return next(
        (
            say("it uses {id}, which no earlier step is", id=id)
            for id in step["uses"].values()
            if id not in known
        ),
        None,
    )


def is_number(value: Any) -> TypeGuard[float]:
    """Whether a value is an int or a float, and not a truth value."""
    return isinstance(value, _NUMBER) and not isinstance(value, bool)


def close(a: Any, b: Any, tolerance: float = ROUNDING, floor: float = 0.0) -> bool:
    """Whether two values are equal but for the last bits of numbers, through lists and objects."""
    if is_number(a) and is_number(b):
        return math.isclose(a, b, rel_tol=tolerance, abs_tol=floor)
    if isinstance(a, dict) and isinstance(b, dict):
        return a.keys() == b.keys() and all(close(a[key], b[key], tolerance, floor) for key in a)
    if isinstance(a, list | tuple) and isinstance(b, list | tuple):
        return len(a) == len(b) and all(close(x, y, tolerance, floor) for x, y in zip(a, b, strict=True))
    return type(a) is type(b) and bool(a == b)
