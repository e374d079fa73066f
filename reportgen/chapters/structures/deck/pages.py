"""The pages of a bridge deck."""

from collections.abc import Iterator

from reportgen.chapters.structures.deck.calculation import DeckLoads
from reportgen.chapters.structures.deck.drawing import deck_drawing
from reportgen.chapters.structures.shared.case_tables import resultants_table, span_text
from reportgen.chapters.structures.shared.load_cases import AppliedLoad
from reportgen.chapters.structures.shared.pages import Pages, Row
from reportgen.document import Block
from reportgen.document.blocks import Table
from reportgen.methods.en1991 import decks

_IN_THE_TEXT = ("state", "lift", "zone")


def _depths(pages: Pages, loads: DeckLoads) -> Iterator[Block]:
    given, (first, second) = loads.given, loads.edges
    yield pages.heading("deck.depth", 3)
    if first is second:
        yield pages.paragraph("deck.edges.alike", decks.DEPTHS, barrier=first.barrier, added=first.added)
    else:
        edges = {"first": first.barrier, "d_1": first.added, "second": second.barrier, "d_2": second.added}
        yield pages.paragraph("deck.edges", decks.DEPTHS, **edges)
    yield from pages.worked(loads.states["empty"].d_tot)
    if state := loads.states.get("traffic"):
        traffic = {name: given[name] for name in ("traffic", "d_traffic", "road_level")}
        yield pages.paragraph("deck.traffic", decks.ACROSS, **traffic)
        yield from pages.worked(state.d_tot)


def _loads(pages: Pages, loads: DeckLoads) -> Iterator[Block]:
    name, state = max(loads.states.items(), key=lambda one: one[1].f_x.number)
    yield pages.heading("deck.loads", 3)
    yield pages.paragraph("deck.horizontal", decks.CHART, state=pages.word("state", name))
    yield from pages.worked(state.ratio, state.floor, state.c_fx, state.f_x, state.f_y, known=_IN_THE_TEXT)
    yield pages.paragraph("deck.vertical", decks.VERTICAL, c_fz=loads.c_fz)
    yield from pages.worked(loads.f_z["up"], loads.e, known=_IN_THE_TEXT)
    pages.mark_explained(loads.f_z["down"])
    yield pages.paragraph("deck.together")
    yield from pages.worked(state.z_F, state.m_t, state.R_X, state.M, known=_IN_THE_TEXT)
    rows: list[Row] = [
        [pages.word("state", name), s.d_tot, s.ratio, s.floor, s.c_fx, s.f_x, s.f_y, s.z_F, s.m_t]
        for name, s in loads.states.items()
    ]
    table = pages.table("deck.states", rows, ["deck.state"])
    yield from [table] if rows[1:] else []
    pages.export(table)


def _case_loads(pages: Pages, loads: DeckLoads) -> Table:
    """Each load once, with the cases that have it. A column for each case would not fit the page."""
    found: dict[tuple[str, str], tuple[AppliedLoad, list[str]]] = {}
    for case in loads.named_cases:
        for load in case.loads:
            found.setdefault((load.value.id, load.extent[0].start.id), (load, []))[1].append(case.name)
    rows: list[Row] = [
        [
            pages.text(load.on.key),
            *(span_text(pages, span) for span in load.extent),
            pages.text(f"sense.{load.sense.value}"),
            load.value,
            ", ".join(names),
        ]
        for load, names in sorted(found.values(), key=lambda one: one[0].on.key)
    ]
    return pages.table("deck.loads", rows, ["acts_on", "X", "Y", "Z", "sense", "load_value", "deck.cases"])


def _assumptions(pages: Pages, loads: DeckLoads) -> None:
    given = loads.given
    pages.assume("deck", construction=given["construction"], span=given.get("span", given["length"]))
    for name in ("construction", "traffic", "road_level"):
        if name in given and given[name].details["source"] == "default":
            pages.assume(f"deck.{name}")
    pages.not_assessed("deck", *([] if "traffic" in loads.states else ["deck.traffic"]))


def write(pages: Pages, loads: DeckLoads) -> None:
    """Add the deck's working, summary and assumptions to the chapter."""
    sizes = {name: loads.given[name] for name in ("construction", "b", "depth", "length", "z")}
    pages.chapter.body += [
        *pages.opening("deck"),
        pages.paragraph("deck.shape", decks.SECTION, **sizes),
        *pages.worked(loads.level.z_e),
        pages.paragraph("peak_pressure", q_p=loads.level.q_p),
        *pages.dynamic_factor(loads.factor),
        *_depths(pages, loads),
        *_loads(pages, loads),
        pages.heading("cases", 3),
        pages.paragraph("cases.rules", axes=pages.text("axes.deck")),
        resultants_table(pages, loads.named_cases),
        _case_loads(pages, loads),
    ]
    rows: list[Row] = [
        [pages.word("state", name), loads.factor.c_d, s.f_x, s.f_y, loads.f_z["up"], loads.e, s.m_t, s.R_X]
        for name, s in loads.states.items()
    ]
    columns = ["deck.state", None, "deck.f_x", "deck.f_y", "deck.f_z", "deck.e", "deck.m_t", "deck.R_X"]
    pages.chapter.summary += (
        pages.figure("deck", deck_drawing(pages.sheet, loads)),
        pages.summary(rows, columns, loads.level),
        pages.paragraph("summary.deck", length=loads.given["length"]),
    )
    _assumptions(pages, loads)
    # M leaves out the vertical load, so it would pass for less than the cases' M_Y.
    pages.mark_explained(loads.V, loads.M)
    pages.annex()
