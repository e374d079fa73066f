"""What the pages of every kind of structure are written with."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from reportgen.chapters.structures.shared.drawing_values import symbol_and_value
from reportgen.chapters.structures.shared.dynamics import DynamicFactor, ScreenedMode
from reportgen.chapters.structures.shared.estimates import shown_properties
from reportgen.chapters.structures.shared.outline import Shape
from reportgen.chapters.structures.shared.replacements.scope import Replaced
from reportgen.chapters.structures.shared.wind import Friction, ReferenceHeight
from reportgen.document import Block, Chapter, Column, Drawing, Sheet, Text
from reportgen.document.blocks import Figure, Heading, Paragraph, Table, Worked
from reportgen.document.inline import Link, joined
from reportgen.document.wording import Field
from reportgen.methods.en1991.dynamics import CLAUSE
from reportgen.methods.loads import applied, roof_geometry, statics
from reportgen.methods.loads.raised import RaisedFormula
from reportgen.trace import Family, Formula, Reference, Role, Step, expression
from reportgen.trace.balance import cancelled

Row = Sequence[Field | None]
FormulaKey = tuple[str, object] | None
_NUMBERED = (
    "position",
    "theta",
    "section",
    "segment",
    "storey",
    "panel",
    "level",
    "strip",
    "mode",
    "method",
    "node",
    "stretch",
    "point_mass",
    "area",
    "element",
    "slope",
    "angle",
    "edge",
    "replacement",
)
_WORDED = ("state", "lift", "offset", "part", "band", "bay", "slopes", "sign", "inside")
"""The coordinates that a step's line names, in this order: first by number, and then in words."""
_MAIN_FACTORS = ("c_f", "delta_a", "xi_tot", "B2", "R2", "g", "c_d")
_REMARKS = {
    statics.SHEAR: "since.V_b",
    statics.STOREY_SHEAR: "since.V_b",
    statics.MOMENT: "since.M_b",
    applied.ZONE_TORQUE: "since.Y_a",
    roof_geometry.CENTRE: "since.u",
}


def _formula_of(step: Step) -> FormulaKey:
    """What tells one formula from another. Sums of two and of five terms are one formula; a copy is none."""
    formula = step.formula
    if not formula or not formula.operands or formula.family is Family.COPY:
        return None
    if formula.family is Family.INTERPOLATION:
        return "", formula.family
    if formula.family is not Family.OWN:
        return step.name, formula.family
    return step.name, formula.operands if step.quantity in statics.EQUAL_DIVISIONS else formula.expression


def _in_degrees(step: Step) -> list[Step]:
    """The angles that a formula takes as bare numbers of degrees, which its line shows without their sign."""
    if not step.formula or step.unit == "deg":
        return []
    nodes = list(expression.walk(expression.parse(step.formula.expression)))
    converted = [n.arguments[0] for n in nodes if isinstance(n, expression.Call) and n.function == "radians"]
    bare = (name for name in step.formula.operands if expression.Variable(name) not in converted)
    return [step.uses[name] for name in bare if step.uses[name].unit == "deg"]


def table_entries(step: Step) -> Sequence[Step | None]:
    """The two entries of a table between which a step was read, or two blanks if it is an entry itself."""
    return step.helpers(Role.ENTRY) or (None, None)


class Pages:
    """One structure's part of the chapter. It remembers which formulas have been worked, so that each of
    the others can be worked once in the annex, for all the structures. Message keys go without their
    ``structures.``."""

    def __init__(
        self,
        sheet: Sheet,
        name: str,
        steps: Sequence[Step],
        chapter: Chapter,
        annexed: set[FormulaKey],
        foot: Step | None = None,
        replaced: Sequence[Replaced] = (),
    ) -> None:
        self.foot, self.replaced = foot, replaced
        """The height of a raised foot, and the coefficients that the project gives in place of ours."""
        self.sheet, self.name, self.chapter = sheet, name, chapter
        self._steps, self._annexed = steps, annexed
        self._shown: set[FormulaKey] = {None}
        self._abridged: dict[str, bool] = {}
        """The ids of the steps that a short sheet does not work, and whether a line has said what each is."""
        self._properties = shown_properties(steps)
        """The first mode's estimates, until the first dynamic factor has shown them."""
        self.zone_labels: Mapping[str, str] = {}
        """What to print for the zones that are not shown under their own names."""
        self.remarks: dict[Formula, str] = dict(_REMARKS)
        """The message that stands beside a step of each of these formulas, in place of its condition."""

    def text(self, key: str, /, **fields: Field) -> Text:
        """A message, in which ``{name}`` is the structure's name."""
        return self.sheet.text(f"structures.{key}", name=self.name, **fields)

    def heading(self, key: str, /, level: int, **fields: Field) -> Heading:
        """A heading of level 3 or 4, within the structure."""
        return Heading(self.text(key, **fields), level)

    def opening(self, key: str) -> Iterator[Block]:
        """The structure's heading `key`, then any raised foot and replaced coefficients. Call it first."""
        yield Heading(self.text(key), 2)
        if self.foot:
            yield self.paragraph("raised", z_f=self.foot)
        rows: list[Row] = [
            [
                (self.sheet.symbol(ours.quantity),),
                self.place(ours) or None,
                ours,
                one.given,
                one.keys.coefficient.reason,
            ]
            for one in self.replaced
            for ours in one.ours.values()
        ]
        if rows:
            columns = [f"replaced.{name}" for name in ("name", "place", "ours", "given", "source")]
            yield self.paragraph("replaced")
            yield self.table("replaced", rows, columns, keys=2)

    def paragraph(self, key: str, /, cite: Reference | None = None, **fields: Field) -> Paragraph:
        """A paragraph, with its reference in the margin."""
        return Paragraph(self.text(key, **fields), self.sheet.cite(cite))

    def figure(self, key: str, drawing: Drawing, shape: Shape | None = None, /, **fields: Field) -> Figure:
        """A drawing with its caption, which also explains any line that `shape` shows in plan."""
        line = self.text(f"figure.line.{shape.line_in_plan}") if shape and shape.line_in_plan else ()
        return Figure(self.text(f"figure.{key}", **fields) + line, drawing)

    def table(
        self,
        key: str,
        rows: Sequence[Row],
        columns: Sequence[str | Text | None] = (),
        *,
        keys: int = 1,
        cite: Reference | None = None,
        **fields: Field,
    ) -> Table:
        """The table ``table.<key>``. A string in `columns` is a heading's key. Empty columns are dropped."""
        headings = [self.text(f"column.{c}") if isinstance(c, str) else c for c in columns]
        headings += [None] * (len(rows[0]) - len(headings))
        kept = [index for index in range(len(rows[0])) if any(row[index] is not None for row in rows)]
        suffix = "".join(f"-{value}" for value in fields.values() if isinstance(value, int))
        return self.sheet.table(
            f"{self.name}-{key.replace('_', '-').replace('.', '-')}{suffix}",
            self.text(f"table.{key}", **fields),
            [[row[index] for index in kept] for row in rows],
            [Column(headings[index]) for index in kept],
            keys=sum(index < keys for index in kept),
            cite=cite,
        )

    def summary(self, rows: Sequence[Row], columns: Sequence[str | None], level: ReferenceHeight) -> Table:
        """The structure's table for the summary page, whose caption gives the peak pressure at `level`."""
        return self.table("summary", rows, columns, z_e=level.z_e, q_p=level.q_p)

    def word(self, coordinate: str, value: object) -> Text:
        """A coordinate's value in words."""
        return self.text(f"at.{coordinate}.{value}")

    def place(self, step: Step, known: Iterable[str] = ()) -> Text:
        """Where a step stands, in words, but for the coordinates that are `known`."""
        at = {key: value for key, value in step.at.items() if key not in known}
        parts = [self.text(f"at.{key}", n=int(at[key])) for key in _NUMBERED if key in at]
        if "zone" in at:
            parts.insert(
                "theta" in at, self.text("at.zone", n=self.zone_labels.get(str(at["zone"]), at["zone"]))
            )
        # Away from a zone, a sign names the load case, and not the sign of the step itself.
        parts += [
            self.word("case" if key == "sign" and "zone" not in at else key, at[key])
            for key in _WORDED
            if at.get(key, "whole") != "whole"
        ]
        return tuple(item for part in parts for item in (", ", *part))[1:]

    def worked(self, *steps: Step | None, known: Iterable[str] = ("theta", "section")) -> list[Worked]:
        """Steps in full, each saying where it stands, but for the coordinates that the heading gives."""
        blocks = []
        for step in filter(None, steps):
            if step.id in self._abridged:
                continue
            self._shown.add(_formula_of(step))
            place = self.place(step, known)
            description = self.sheet.describe(step.quantity)
            description += (" (", *place, ")") if place else ()
            for angle in _in_degrees(step)[:1]:
                description += self.text("in_degrees", angle=(self.sheet.symbol(angle.quantity),))
            block = self.sheet.step(step, description, self._in_words(step))
            remarks = filter(None, (block.remark, self._definitions(step)))
            blocks.append(replace(block, remark=joined(remarks, ". ")))
        return blocks

    def abridge(self, *steps: Step | None) -> None:
        """On a short sheet these steps are not worked: the first line that uses one says what it is."""
        for step in filter(None, steps if self.sheet.short else ()):
            self._abridged.setdefault(step.id, False)

    def _definitions(self, step: Step) -> Text:
        """The words, symbol and value of each abridged step that this line is the first to print."""
        operands = [step.uses[name] for name in step.formula.operands] if step.formula else []
        tested = (used for decision in step.helpers(Role.BRANCH) for used in decision.uses.values())
        new = [used for used in dict.fromkeys((*operands, *tested)) if self._abridged.get(used.id) is False]
        self._abridged.update((used.id, True) for used in new)
        return joined(
            ((*self.sheet.describe(one.quantity), ": ", *symbol_and_value(self.sheet, one)) for one in new),
            "; ",
        )

    def worked_once(self, *steps: Step | None) -> Iterator[Worked]:
        """Those of these steps whose formulas have not been worked yet, in full."""
        for step in steps:
            if step and _formula_of(step) not in self._shown:
                yield from self.worked(step)

    def _in_words(self, step: Step) -> Text | None:
        """In place of a condition that holds a tolerance, or for an operand that has no line of its own."""
        if cancelled(step):
            return self.text("since.balance")
        formula = step.formula.on_the_ground if isinstance(step.formula, RaisedFormula) else step.formula
        remark = self.remarks.get(formula) if formula else None
        return self.text(remark) if remark else None

    def mark_explained(self, *steps: Step | None) -> None:
        """Note that the text has explained these steps, so that the annex does not work their formulas."""
        self._shown.update(_formula_of(step) for step in steps if step)

    def reference_height(self, level: ReferenceHeight) -> list[Worked]:
        """For a z_e that the text explains: its working on a raised structure, and otherwise nothing."""
        self.mark_explained(level.z_e)
        return self.worked(level.z_e) if isinstance(level.z_e.formula, RaisedFormula) else []

    def other_formulas(self) -> Iterator[Block]:
        """One worked step for each of the structure's formulas that has not been shown yet.

        A line whose result is zero shows nothing of its formula, and the centre of a plan needs no working.
        """
        for step in self._steps:
            if step.value and step.formula not in applied.CENTRES and _formula_of(step) not in self._shown:
                yield from self.worked(step, known=())

    def annex(self, *tables: Block) -> None:
        """Put these tables in the annex, with the formulas that are not yet worked. Call it last.

        A short sheet has no annex, and the tables go to the CSV files alone.
        """
        if self.sheet.short:
            self.export(*tables)
            return
        self._shown |= self._annexed
        before, others = set(self._shown), list(self.other_formulas())
        self._annexed |= self._shown - before
        if others:
            others[:0] = self.heading("other_formulas", 4), self.paragraph("other_formulas.scope")
        if tables or others:
            self.chapter.annex += Heading((self.name,), 2), *tables, *others

    def export(self, *blocks: Block) -> None:
        """Send the tables among these blocks to the CSV files, whether or not the sheet prints them."""
        self.chapter.exported += (block for block in blocks if isinstance(block, Table))

    def in_full(self, *blocks: Block) -> Sequence[Block]:
        """These blocks on a full sheet. A short one has none, and only exports their tables."""
        if not self.sheet.short:
            return blocks
        self.export(*blocks)
        return ()

    def metres(self, length: Step) -> Text:
        """A position without its unit or any trailing zeros."""
        digits = length.printed.value
        digits = digits.rstrip("0").rstrip(".") if "." in digits and "e" not in digits else digits
        return (Link(length.id, self.sheet.notation.number(digits)),)

    def assume(self, *keys: str, **fields: Field) -> None:
        """Add the messages ``assumption.<key>`` to the sheet's assumptions."""
        self.chapter.assumptions += (self.text(f"assumption.{key}", **fields) for key in keys)

    def not_assessed(self, *keys: str) -> None:
        """Add the messages ``not_assessed.<key>`` to the list of what the sheet leaves out."""
        self.chapter.not_assessed += (self.text(f"not_assessed.{key}") for key in keys)

    def friction(self, friction: Friction) -> list[Block]:
        """The surface, its coefficient, and the friction on each square metre."""
        surface, c_fr = friction.surface, friction.c_fr
        return [
            self.paragraph("friction", c_fr.reference, surface=surface, c_fr=c_fr),
            *self.worked(friction.p_f),
        ]

    def dynamic_factor(self, factor: DynamicFactor) -> list[Block]:
        """The working of c_d. A factor that is 1 by default is also listed as an assumption."""
        estimates, self._properties = self.worked(*self._properties), []
        if not (factor.wind and factor.z_s):
            if factor.c_d.given and factor.c_d.given.line is None:
                self.assume("rigid")
            return [*estimates, *self.worked(factor.c_d)]
        wind, uses = factor.wind, factor.working
        given = {"n": uses["f_L"].uses["n"], "xi": uses.get("xi_tot", uses["R2"]).uses["xi"]}
        key = "dynamics.aerodynamic" if "delta_a" in uses else "dynamics"
        self.abridge(*(step for name, step in uses.items() if name not in _MAIN_FACTORS))
        return [
            *estimates,
            *self.worked(factor.z_s),
            self.paragraph(key, CLAUSE, v_m=wind.v_m, I_v=wind.I_v, L_v=wind.L_v, **given),
            *self.worked(*uses.values()),
        ]

    def vortex(self, St: Step, modes: Sequence[ScreenedMode], amplitudes: bool = False) -> Iterator[Block]:
        """The screening of each mode for vortex shedding. With `amplitudes`, the caller goes on to them."""
        yield self.paragraph("vortex.scope")
        yield from self.worked(St)
        for number, mode in enumerate(modes, 1):
            self.mark_explained(mode.z, mode.b)
            yield self.paragraph("vortex.mode", mode=number, n=mode.n, z=mode.z, b=mode.b, v_m=mode.v_m)
            yield from self.worked(mode.v_cr)
            clear = mode.outcome.value == "clear"
            yield self.sheet.check(mode.outcome, self.text(f"vortex.{mode.outcome.value}"), clear)
            yield from self.worked(mode.Sc)
            if mode.lacks_mass:
                yield self.paragraph("vortex.no_mass")
            if mode.severity:
                mild = mode.severity.value == "mild"
                key = "mild.worked" if mild and amplitudes else mode.severity.value
                yield self.sheet.check(mode.severity, self.text(f"vortex.{key}"), mild)
        self.not_assessed("fatigue" if amplitudes else "amplitude")

    def vortex_summary(self, modes: Sequence[ScreenedMode]) -> Paragraph:
        """One sentence for the summary: whether any mode needs assessment."""
        assess = any(mode.outcome.value == "assess" for mode in modes)
        return self.paragraph("summary.vortex.assess" if assess else "summary.vortex.clear")
