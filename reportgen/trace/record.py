"""The trace as plain data, in the published format, and its digest."""

import hashlib
import json
from collections.abc import Mapping
from typing import Any

from reportgen.trace.formula import Reference
from reportgen.trace.step import Step

FORMAT = 1
Record = dict[str, Any]


def reference_record(reference: Reference) -> Record:
    """A reference as a trace stores it."""
    record = {"document": reference.source.document, "clause": reference.clause or ""}
    _add_present(record, reference, ("equation", "table", "figure", "basis"))
    return record


def step_record(step: Step) -> Record:
    """A step as a trace stores it."""
    printed, quantity = step.printed, step.quantity
    record: Record = {
        "id": step.id,
        "name": quantity.name,
        "at": dict(step.at),
        "kind": step.kind,
        "value": step.value,
        "unit": quantity.unit,
        "symbol": quantity.symbol,
    }
    if step.formula:
        record["expression"] = step.formula.expression
    if step.condition:
        record["condition"] = step.condition
    record["uses"] = {name: used.id for name, used in step.uses.items()}
    record.update(step.details)
    if step.given:
        _add_present(record, step.given, ("key", "line", "typed", "reason"))
    line = "condition" if step.condition else "substitution"
    record["printed"] = {} if printed.substitution is None else {line: printed.substitution}
    record["printed"]["value"] = printed.value
    if step.reference:
        record["reference"] = reference_record(step.reference)
    return record


def _add_present(record: Record, source: object, names: tuple[str, ...]) -> None:
    for name in names:
        if (value := getattr(source, name)) is not None:
            record[name] = value


def digest(record: Mapping[str, Any]) -> str:
    """SHA-256 over the project file's text, the data files and the steps, as compact, sorted JSON."""
    covered = [record["project"]["text"], record["data_files"], record["steps"]]
    text = json.dumps(covered, sort_keys=True, separators=(",", ":"), allow_nan=False)
    return hashlib.sha256(text.encode("ascii")).hexdigest()


def dumps(record: Mapping[str, Any]) -> bytes:
    """UTF-8 JSON with one step to a line, which reads and compares well in any editor."""

    spell = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode

    def entry(key: str, value: Any) -> str:
        if isinstance(value, list) and value:
            return f' "{key}": [\n' + ",\n".join(f"  {spell(item)}" for item in value) + "\n ]"
        return f' "{key}": {spell(value)}'

    return ("{\n" + ",\n".join(entry(*item) for item in record.items()) + "\n}\n").encode()
