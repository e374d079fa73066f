"""How this chapter keeps short: each formula is worked once, and long tables go to the annex."""

from collections.abc import Iterable, Sequence
from itertools import islice

from reportgen import coordinates
from reportgen.chapters.common.pages import MOST_PLOTTED_PAIRS, floored, placed
from reportgen.chapters.esdu.bounds import Bounded
from reportgen.document import Block, Column, Sheet, Text
from reportgen.document.blocks import Figure
from reportgen.document.inline import joined
from reportgen.document.notation import symbol
from reportgen.document.wording import Field
from reportgen.methods.classical.averaging import SYMBOLS as AVERAGING
from reportgen.methods.esdu86010.symbols import COMPONENTS
from reportgen.methods.roughness_change.speed import SYMBOLS
from reportgen.trace import Reference, Scope, Step

Cells = dict[str, Field | None]
"""A row by the names of its columns. ``gamma 0`` and ``gamma 1`` are the two bounds of gamma."""
_SYMBOLS = {
    "matrix_eigenvalue": "lambda_min",
    "coherence": "gamma^2",
    **{f"gamma_{i}": f"gamma_{i}" for i in COMPONENTS},
}
_DAGGER = " †"
_GOVERNING = (
    "V_600 v10 f_c u_star h V sigma_u sigma_v sigma_w xLu_0 xLu yLu yLw Phi S rho gamma theta P "
    "rho_symmetric rho_antisymmetric rho_full probability "
    "u_star_upwind m_fetch k_fetch S_fetch V_inner V_upwind V_fetch"
)
_WORKED_IN_SHORT = {SYMBOLS[name].name for name in _GOVERNING.split()} | {AVERAGING["r"].name}
"""A short sheet works these steps, and leaves the intermediate ones to the trace."""


def is_extrapolated(scope: Scope) -> bool:
    """Whether the scope's component and separation lie outside ESDU's Table 7.1."""
    return "coverage" in scope and scope["coverage"].value == "extrapolated"


class EsduPages:
    """The chapter's body and annex as they are written, and the formulas that they have shown so far."""

    def __init__(self, sheet: Sheet, factors: Sequence[Step]) -> None:
        self.sheet, self.factors = sheet, factors
        self.body: list[Block] = []
        self.annex: list[Block] = []
        self._shown: set[tuple[str, str]] = set()

    def heading(self, key: str, **fields: Field) -> None:
        """Add the heading ``esdu.<key>`` to the body."""
        self.body.append(self.sheet.heading(f"esdu.{key}", 2, **fields))

    def say(self, key: str, cite: Reference | None = None, **fields: Field) -> None:
        """Add the paragraph ``esdu.<key>`` to the body."""
        self.body.append(self.sheet.paragraph(f"esdu.{key}", cite, **fields))

    def cases(self, cases: Iterable[tuple[Text, Iterable[Step]]]) -> None:
        """The first case in full; of each later one, the formulas that have not yet been seen."""
        key = "esdu.case.short" if self.sheet.short else "esdu.case.first"
        for name, steps in cases:
            if new := self._new(steps):
                self.body += [self.sheet.heading(key, 4, case=name), *self.sheet.steps(*new)]
                key = "esdu.case.other"

    def printed(self, steps: Iterable[Step]) -> list[Step]:
        """Those of the steps that a sheet of this detail works."""
        return [step for step in steps if not self.sheet.short or step.name in _WORKED_IN_SHORT]

    def _new(self, steps: Iterable[Step]) -> list[Step]:
        new = []
        for step in self.printed(steps):
            kind = step.name, step.formula.expression if step.formula else str(step.details.get("row"))
            if kind not in self._shown:
                self._shown.add(kind)
                new.append(step)
        return new

    def case(self, scope: Scope) -> Text:
        """Where a scope stands, in words."""
        at, parts = scope.place, []
        if "pair" in at:
            parts.append(self.sheet.text("esdu.at.pair", pair=str(at["pair"])))
        if "component" in at:
            parts.append(self.sheet.text("esdu.at.component", component=(symbol(str(at["component"])),)))
        parts += [
            (symbol(x), "\u00a0=\u00a0", *self.sheet.value(scope[x])) for x in coordinates.UNITS if x in at
        ]
        return joined(parts, ", ")

    def row(self, scope: Scope | Bounded, names: str) -> Cells:
        """The row's coordinates, then these values. A name that ends in ± brings its bounds."""
        main, bounds = (scope.main, scope.bounds) if isinstance(scope, Bounded) else (scope, [])
        at = main.place
        cells: Cells = {"pair": str(at["pair"])} if "pair" in at else {}
        if "component" in at:
            cells["component"] = (symbol(str(at["component"])), *[_DAGGER] * is_extrapolated(main))
        cells |= {name: main[name] for name in coordinates.UNITS if name in at}
        for asked in names.split():
            name = asked.removesuffix("±")
            cells[name] = main.known.get(name)
            if asked != name:
                cells |= {f"{name} {index}": bound.known.get(name) for index, bound in enumerate(bounds)}
        return cells

    def table(
        self, name: str, rows: Sequence[Cells], *, annex: bool = False, into: list[Block] | None = None
    ) -> None:
        """Add a table to the body, the annex or `into`. Columns that no row fills are left out.

        A short sheet has none of the tables that are meant for the annex.
        """
        if not rows or (annex and self.sheet.short):
            return
        columns = [
            column for column in max(rows, key=len) if any(row.get(column) is not None for row in rows)
        ]
        caption = self.sheet.text(f"esdu.table.{name}")
        if any(" " in column for column in columns):
            caption += (" ", *self.sheet.text("esdu.table.bounds"))
        if any(isinstance(cell := row.get("component"), tuple) and _DAGGER in cell for row in rows):
            caption += (" ", *self.sheet.text("esdu.dagger"))
        cells = [[row.get(column) for column in columns] for row in rows]
        table = self.sheet.table(
            f"esdu-{name.replace('_', '-')}",
            caption,
            cells,
            [Column(self._heading(column), "Hz" if column in ("from", "to") else None) for column in columns],
            keys=sum(column in ("pair", "component", "z", "k", "n", "tau") for column in columns),
        )
        table = floored(self.sheet, table, cells)
        if into is not None:
            into.append(table)
        elif annex:
            self.annex.append(table)
        else:
            self.body.append(placed(self.sheet, table, self.annex))

    def figures(self, drawn: Iterable[Figure]) -> None:
        """Add a figure for each pair: the first few to the body, and in full detail the rest to the annex."""
        for index, figure in enumerate(islice(drawn, MOST_PLOTTED_PAIRS if self.sheet.short else None)):
            (self.body if index < MOST_PLOTTED_PAIRS else self.annex).append(figure)

    def _heading(self, column: str) -> Text:
        name, _, bound = column.partition(" ")
        spelling = _SYMBOLS.get(name) or (name in SYMBOLS and SYMBOLS[name].symbol)
        if not spelling:
            return self.sheet.text(f"esdu.column.{name}")
        if bound:
            return symbol(spelling), " (", self.sheet.number(self.factors[int(bound)].number), ")"
        return (symbol(spelling),)
