"""Random areas with given coefficients, and what they add at a level by plain statics."""

import json
import re

from structure_jobs import q_p
from support import assert_calculator_test

from reportgen.chapters.frame import compose
from reportgen.document import Sheet
from reportgen.trace import record
from reportgen.writers.html import html


def sourced(value):
    return {"value": value, "reason": "Test"}


def any_areas(draw, top):
    """One to four areas within this height, in every form that may be typed."""
    areas = []
    for number in range(draw.randint(1, 4)):
        low, high = sorted(draw.sample(range(int(2 * top) + 1), 2))
        area = {"name": f"area {number}", **draw.choice([{"z": high / 2}, {"from": low / 2, "to": high / 2}])}
        size = draw.choice(["area", "drag_area", "area" if "z" in area else "area_per_metre"])
        amount, c = round(draw.uniform(0.1, 4), 2), sourced(round(draw.uniform(0.5, 2), 1))
        area |= {size: sourced(amount)} if size == "drag_area" else {size: amount, "coefficient": c}
        areas.append(area | draw.choice([{}, {"offset": round(draw.uniform(-2, 2), 1)}]))
    return areas


def above(areas, level=0, c_d=1, base=0):
    """Shear, moment and torque at a level: F = c_d q_p c A of EN 1991-1-4 §5.3, with q_p at an area's top."""
    V = M = T = 0
    for area in areas:
        low, high = (area["z"], area["z"]) if "z" in area else (area["from"], area["to"])
        if high > level:
            size = area.get("area") or area.get("area_per_metre", 0) * (high - low)
            drag = area["drag_area"]["value"] if "drag_area" in area else size * area["coefficient"]["value"]
            F = c_d * q_p(base + high) * drag * ((high - level) / (high - low) if low < level else 1)
            V, M, T = V + F, M + F * ((max(low, level) + high) / 2 - level), T + F * area.get("offset", 0)
    return V, M, T


def numbers(level):
    return level.V.number, level.M.number, level.M_t.number if level.M_t else 0


def assert_printable(calculation):
    """Every line survives a calculator, and every step and page can be worded, with no field left over."""
    assert_calculator_test(json.loads(record.dumps(calculation.record)))
    for language, detail in (("it", "short"), ("en", "full")):
        sheet = Sheet(language)
        assert all(sheet.step(step).description for step in calculation)
        page = html(compose(calculation, language, detail=detail))
        assert not re.search(r"\{(name|element|theta)\}", page)
    own = sum("structure" in step.at for step in calculation)
    project = calculation.project
    assert sum(part.estimate_steps(project) for part in project.structures[0].within()) <= own
