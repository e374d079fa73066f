"""A bridge deck in cross-section, with its loads."""

from reportgen.chapters.structures.deck.calculation import DeckLoads
from reportgen.chapters.structures.shared.canvas import DASHED, GREY, LIGHT, WHITE, Canvas
from reportgen.chapters.structures.shared.drawing_geometry import DOWN, LEFT, RIGHT, UP
from reportgen.chapters.structures.shared.drawing_layout import ViewScale, arrange, legend
from reportgen.chapters.structures.shared.drawing_values import symbol_and_value
from reportgen.document import Drawing, Sheet

_WIDTH, _HIGHEST, _THINNEST = 42.0, 24.0, 3.0
_SECTIONS = {
    "girder": [(0.11, 0.14, 0.14, 0.11), (0.485, 0.515, 0.515, 0.485), (0.86, 0.89, 0.89, 0.86)],
    "box": [(0.2, 0.8, 0.72, 0.28)],
    "slab": [(0.0, 1.0, 0.88, 0.12)],
}
"""What hangs under the slab: the two upper and the two lower corners of each part, as shares of the width."""
_POSTS = {"none": 0, "open": 1, "parapet_and_barrier": 2}
_POST_HEIGHT = 1.1
"""In metres, for the sketch alone."""


def deck_drawing(sheet: Sheet, loads: DeckLoads) -> Drawing:
    """The section, empty and with traffic, with the loads across it and upon it."""
    key = legend(sheet, sheet.text("structures.drawing.deck.key"), sketch=True)
    return arrange(*(_section(sheet, loads, name) for name in loads.states), key)


summary_drawing = deck_drawing
"""The section has all the results, so it serves the summary as it is."""


def _barriers(view: Canvas, loads: DeckLoads, k: float) -> None:
    for edge, x, inwards in zip(loads.edges, (0.4, view.width - 0.4), (1, -1), strict=True):
        if edge.barrier.value == "solid":
            view.line((x, 0), (x, -k * edge.added.number), pen=2)
            continue
        for post in range(_POSTS[str(edge.barrier.value)]):
            foot = x + 2.2 * inwards * post
            view.line((foot, 0), (foot, -k * _POST_HEIGHT), pen=0.5)
            view.dot((foot, -k * _POST_HEIGHT), 0.4)


def _section(sheet: Sheet, loads: DeckLoads, name: str) -> Drawing:
    state, given = loads.states[name], loads.given
    b, depth, d_tot = given["b"].number, given["depth"].number, state.d_tot.number
    deepest = max(one.d_tot.number for one in loads.states.values())
    k = ViewScale(_WIDTH / b, min(_HIGHEST / deepest, max(_WIDTH / b, _THINNEST / depth)))
    view = Canvas(sheet, _WIDTH, k.y * depth)
    soffit, slab = view.height, min(1.2, view.height / 2)
    for shares in _SECTIONS[str(given["construction"].value)]:
        view.polygon(zip((_WIDTH * s for s in shares), (slab, slab, soffit, soffit), strict=True), LIGHT)
    view.box(0, 0, _WIDTH, slab, LIGHT)
    _barriers(view, loads, k.y)
    if name == "traffic":
        road = soffit - k.y * given["road_level"].number
        view.box(0.55 * _WIDTH, road - k.y * given["d_traffic"].number, 0.8 * _WIDTH, road, WHITE)

    top = soffit - k.y * d_tot
    level = (top + soffit) / 2
    view.arrow((-8, level), (-0.8, level), 1.0)
    view.note([(sheet.symbol(state.f_x.quantity),), sheet.value(state.f_x)], (-8, level), LEFT)
    x, tip = _WIDTH / 2 - k.x * loads.e.number, min(top, 0) - 7
    view.arrow((x, -0.3), (x, tip), 1.0, both=True)
    lift = loads.f_z["up"]
    view.note([(sheet.symbol(lift.quantity), " = ± ", *sheet.value(lift))], (x, tip), UP)
    view.line((_WIDTH / 2, -2), (_WIDTH / 2, soffit + 3), colour=GREY, dash=DASHED)

    view.beside(view.beside(_WIDTH + 2.5, [0, soffit], [depth]), [top, soffit], [d_tot], "deck.d_tot")
    y = view.below(soffit + 3, [x, _WIDTH / 2], [loads.e.number], "deck.e")
    y = view.below(y, [0, _WIDTH], [b], "b")
    view.note([symbol_and_value(sheet, state.f_y)], (_WIDTH / 2, y - 1), DOWN)
    return view.drawing(sheet.text(f"structures.drawing.deck.{name}"), RIGHT, _headroom(loads, k.y))


def _headroom(loads: DeckLoads, k: float) -> float:
    """The room above the deck that the deepest state needs, so that the sections stand level."""
    return k * (max(one.d_tot.number for one in loads.states.values()) - loads.given["depth"].number) + 12
