"""Write docs/reference/formulas.md from the definitions in reportgen.methods."""

from collections import defaultdict
from pathlib import Path

from reportgen.document.inline import plain_text
from reportgen.document.wording import Wording
from reportgen.methods.catalogue import formulas
from reportgen.trace import Formula

PAGE = Path(__file__).resolve().parent.parent / "docs" / "reference" / "formulas.md"
HEAD = """# Formula catalogue

<!-- Written by scripts/formula_catalogue.py. -->

To tick a formula off against its standard, search this page for its symbol or its clause. It has every
fixed formula as the program holds it, under its document: `log` is the natural logarithm. Interpolations in
tables and sums over a job's own parts are made as the job needs them, and are on its sheet. The basis is
`primary` (read in the document), `secondary` (known through a lecture, a transcription or another program) or
`convention` (our own rule).
"""


def row(words: Wording, formula: Formula) -> str:
    """One formula as a row of a Markdown table."""
    reference, result = formula.reference, formula.result
    limits = [f"`{formula.when}`"] if formula.when else []
    limits += [f"`{name}` {r.describe(formula.symbols[name].unit)}" for name, r in formula.valid.items()]
    described = f"quantity.{result.name}" in words.messages
    cells = (
        plain_text(words.describe(result)) if described else "",
        f"`{formula.result_name} = {formula.expression}`",
        result.unit.replace("*", "·"),
        "; ".join(limits),
        "".join(line for line in words.cite(reference)[1:] if line != "convention"),
        reference.basis,
    )
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def page() -> str:
    """The text of docs/reference/formulas.md."""
    words = Wording("en")
    rows: dict[str, list[str]] = defaultdict(list)
    for _, formula in formulas():
        source = formula.reference.source
        rows["Our own rules" if source.key == "own" else source.document].append(row(words, formula))
    header = "| Quantity | Formula | Unit | Applies for | Clause | Basis |\n|---|---|---|---|---|---|"
    sections = (
        f"\n## {name}\n\n{header}\n" + "\n".join(dict.fromkeys(rows[name])) + "\n" for name in sorted(rows)
    )
    return HEAD + "".join(sections)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
