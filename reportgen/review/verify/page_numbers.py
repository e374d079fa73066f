"""The check of pages that are not reprinted. It knows no layout, and so holds for every release.

The main results must be on the pages, and no long number on them may be foreign to the trace.
"""

import json
import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator

from reportgen.errors import say
from reportgen.review.verify.outcome import Finding, first_few, on_page
from reportgen.stored.pdf_file import Pdf
from reportgen.stored.pdf_text import TextReader
from reportgen.stored.steps import StoredStep, StoredTrace
from reportgen.stored.traces import is_number
from reportgen.writers.long_numbers import long_numbers

_ALWAYS_PRINTED = frozenset({"v_b", "v_r", "q_p", "c_d", "base_shear", "load.M", "sigma", "G_v"})
"""Every release prints a headline result that has one of these names. A name can never be added."""
_UNITS = (1, 10, 1000)
"""A page may give newtons as they are, in daN or in kN."""
_SMALL_PRINT = 8.5
"""Points. Smaller text belongs to a figure, a margin or a running head."""
_CHECKSUM = re.compile(r'"[0-9a-f]{32,64}"')
"""Its digits are no values, and would account for a forged number by chance."""
_ANY_NUMBER = re.compile(r"(\d+(?:[.,]\d+)?)(e[-+]?\d\d?\b)?")


def check(
    pdf: Pdf, text: TextReader, trace: StoredTrace, headline: Iterable[str], notes: list[str]
) -> Iterator[Finding]:
    """Find a result that the pages lack or hide, and a number that nothing accounts for."""
    runs = [(page.number, run) for page in pdf.pages for run in text.runs(page)]
    shown = {
        n.replace(",", ".") for _, run in runs if not run.hidden for n, _ in _ANY_NUMBER.findall(run.text)
    }
    for step in filter(None, map(trace.steps.get, headline)):
        if step.name in _ALWAYS_PRINTED and not _is_shown(step, shown):
            yield Finding(
                "pages",
                step.id,
                say("the pages do not show this result, {with_unit}", with_unit=step.with_unit()),
            )

    facts, known = pdf.imprint or {}, _known_values(pdf, trace)
    typed = trace.project_text.replace(",", ".")
    foreign, hidden = dict[str, str](), dict[int, str]()
    for page, run in runs:
        if run.size < _SMALL_PRINT:
            continue
        if run.hidden and _ANY_NUMBER.search(run.text):
            hidden.setdefault(page, run.text)
        for number in long_numbers(run.text):
            if not _rounds_one_of(number, known) and number not in typed:
                foreign.setdefault(number, say("page {page}", page=page))
    yield from (on_page(p, say('something hides "{n:.80}"', n=n)) for p, n in hidden.items())
    if isinstance(declared := facts.get("numbers"), list):
        strangers = [number for number in foreign if number not in declared]
    else:
        strangers = [] if _prints_unrecorded_numbers(pdf, trace) else _not_lengths(foreign, text, pdf)
    for number in strangers:
        yield Finding(
            "pages",
            foreign.pop(number),
            say('it shows "{number}", which the calculation does not give', number=number),
        )
    if foreign:
        listed = first_few(
            [say("{number} ({page})", number=number, page=page) for number, page in foreign.items()], 10
        )
        notes.append(
            say("these numbers on the pages are no step of the calculation: {listed}", listed=listed)
        )


def _known_values(pdf: Pdf, trace: StoredTrace) -> list[float]:
    """Every number anywhere in the trace and in the previous issue's, and the counts of their steps."""
    counts = Counter(step.kind for step in trace.steps.values())
    whole = json.dumps([trace.record, (pdf.imprint or {}).get("previous"), counts], ensure_ascii=False)
    found = set(_ANY_NUMBER.findall(_CHECKSUM.sub("", whole).replace(",", ", ")))
    return sorted({float(spelt) for digits, power in found for spelt in (digits, digits + power)})


def _rounds_one_of(number: str, values: list[float]) -> bool:
    half = 0.5000001 * 10.0 ** -len(number.partition(".")[2])
    for unit in _UNITS:
        index = bisect_left(values, (float(number) - half) * unit)
        if index < len(values) and values[index] <= (float(number) + half) * unit:
            return True
    return False


def _is_shown(step: StoredStep, shown: set[str]) -> bool:
    """In any of the units, to three significant digits or in full."""
    if not is_number(step.value) or step.digits.lstrip("-").partition("e")[0] in shown:
        return True
    precise = (number for number in shown if len(number.replace(".", "").lstrip("0")) >= 3)
    return any(_rounds_one_of(number, [abs(step.value)]) for number in precise)


def _prints_unrecorded_numbers(pdf: Pdf, trace: StoredTrace) -> bool:
    """Release 0.1.0 declared no numbers, yet had its own in these: templates, changes, data and matrices."""
    facts = pdf.imprint or {}
    numerical = any(step.kind == "procedure" for step in trace.steps.values())
    return bool(facts.get("own_templates") or facts.get("previous") or numerical)


def _not_lengths(numbers: Iterable[str], text: TextReader, pdf: Pdf) -> list[str]:
    """It also gave the altitudes of a town's villages, which are told by their unit."""
    whole = " ".join(run.text for page in pdf.pages for run in text.runs(page))
    return [n for n in numbers if not re.search(rf"\b{n}\s+(\w+\s+\d+\s+)?m\b(?![/²³])", whole)]
