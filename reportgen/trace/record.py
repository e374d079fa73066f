"""The trace as plain data, in the published format, and its digest."""

import hashlib
import json
from collections.abc import Mapping
from typing import Any

from reportgen.trace.formula import Reference
from reportgen.trace.step import Step

FORMAT = 1
Record = dict[str, Any]


def _present(entries: Record) -> Record:
    return {key: value for key, value in entries.items() if value is not None}


def reference_record(reference: Reference) -> Record:
    """A reference as a trace stores it."""
    return _present(
        {
            "document": reference.source.document,
            "clause": reference.clause or "",
            "equation": reference.equation,
            "table": reference.table,
            "figure": reference.figure,
            "basis": reference.basis,
        }
    )


def step_record(step: Step) -> Record:
    """A step as a trace stores it."""
    printed, given, quantity = step.printed, step.given, step.quantity
    record = {
        "id": step.id,
        "name": quantity.name,
        "at": dict(step.at),
        "kind": step.kind,
        "value": step.value,
        "unit": quantity.unit,
        "symbol": quantity.symbol,
        "expression": step.formula.expression if step.formula else None,
        "condition": step.condition,
        "uses": {name: used.id for name, used in step.uses.items()},
        **step.details,
    }
    if given:
        record.update(key=given.key, line=given.line, typed=given.typed, reason=given.reason)
    line = "condition" if step.condition else "substitution"
    record["printed"] = _present({line: printed.substitution, "value": printed.value})
    record["reference"] = reference_record(step.reference) if step.reference else None
    return _present(record)


def digest(record: Mapping[str, Any]) -> str:
    """SHA-256 over the project file's text, the data files and the steps, as compact, sorted JSON."""
    covered = [record["project"]["text"], record["data_files"], record["steps"]]
    text = json.dumps(covered, sort_keys=True, separators=(",", ":"), allow_nan=False)
    return hashlib.sha256(text.encode("ascii")).hexdigest()


def dumps(record: Mapping[str, Any]) -> bytes:
    """UTF-8 JSON with one step to a line, which reads and compares well in any editor."""

    def spell(value: Any) -> str:
        return json.dumps(value, ensure_ascii=False, allow_nan=False)

    def entry(key: str, value: Any) -> str:
        if isinstance(value, list) and value:
            return f' "{key}": [\n' + ",\n".join(f"  {spell(item)}" for item in value) + "\n ]"
        return f' "{key}": {spell(value)}'

    return ("{\n" + ",\n".join(entry(*item) for item in record.items()) + "\n}\n").encode()
