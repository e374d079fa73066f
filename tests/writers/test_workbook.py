"""The workbook, recalculated by LibreOffice. Expected values are the trace's, or those of a new build."""

import io
import re
import zipfile
from functools import cache
from typing import NamedTuple

import openpyxl
import pytest
from office import convert
from support import EXAMPLES, TOWER, example, job

from reportgen.chapters.frame import compose
from reportgen.chapters.input_ranges import input_ranges
from reportgen.trace import OWN, Formula, Given, Quantity, Range, Symbols, Trace
from reportgen.trace.expression import ARGUMENTS
from reportgen.writers.workbook import workbook

REBUILD = "The job must be rebuilt. Do not use these values."
AS_ISSUED = "The values are those of the report."
SITE = """
site: {{zone: 3, altitude: {altitude}, roughness_class: C, coast_distance: 20 km, air_density: {rho}}}
heights: [10, {z}]
"""
CANOPY = """structures:
  - {name: c, type: canopy, length: 9, width: 5, height: 3, roof: {type: monopitch, pitch: 10}, blockage: 0}
"""
USUAL = {"altitude": 100, "rho": 1.25, "z": 20}
EDITS = {
    "live": {"rho": 1.2, "z[z=20]": 35, "altitude": 400},
    "branch": {"altitude": 600},
    "category": {"coast_distance": 5000},
    "lookup": {"zone": 4},
    "code": {"code": "NTC 2018"},
    "too-high": {"z[z=20]": 201},
    "text": {"rho": "heavy"},
    "blank": {"rho": None},
}
# Each would come out otherwise if it were typed into a spreadsheet as Python writes it.
EXPRESSIONS = [
    *(
        "-a**2",
        "(-a)**2",
        "a**-b",
        "a**b**a",
        "(a**b)**a",
        "-(a + b)",
        "a - (b - c)",
        "a / (b * c)",
        "a * -b",
    ),
    *("c**2", "2e-3 * pi", "atan2(a, c)", "atan2(c, a)", "atan2(0 * a, 0 * b)", "floor(c)", "ceil(c)"),
    *("ceil(a)**2", "a - ceil(b)", "erf(c)", "hypot(a, b, c)", "min(a, b, c)", "max(c, b)"),
    *(f"{name}(a)" for name, count in ARGUMENTS.items() if 1 in count),
    f"max({', '.join(f'a * {n}' for n in range(300))})",
]


class Row(NamedTuple):
    id: str
    description: str
    value: object
    unit: str
    clause: str
    status: str
    role: str


def read(file, formulas=False):
    """The line that speaks for the sheet, and the rows by id."""
    book = openpyxl.load_workbook(
        io.BytesIO(file) if isinstance(file, bytes) else file, data_only=not formulas
    )
    rows = list(book.worksheets[0].iter_rows(max_col=7, values_only=True))
    return rows[1][0], {row[0]: Row(*row) for row in rows[4:]}


def typed_in(data, values):
    """As after editing. The results go too, since LibreOffice recalculates only a cell that has none."""
    book = openpyxl.load_workbook(io.BytesIO(data))
    cells = {row[0].value: row[2] for row in book.worksheets[0].iter_rows(min_row=5)}
    for id, value in values.items():
        cells[id].value = value
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def without_results(data):
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(stream := io.BytesIO(), "w") as new:
        for name in old.namelist():
            new.writestr(name, re.sub(rb"</f><v>[^<]*</v>", b"</f>", old.read(name)))
    return stream.getvalue()


def written(calculation):
    return workbook(calculation.trace, compose(calculation, "en"), input_ranges(calculation.project))


@cache
def of_example(path):
    return written(example(path))


@cache
def arithmetic():
    trace, symbols = Trace(), Symbols(dict.fromkeys("abcy", ""))
    given = {
        name: trace.input(symbols[name], Given(v)) for name, v in {"a": 1.7, "b": 2.3, "c": -0.6}.items()
    }

    def apply(text, name, **options):
        formula = Formula(f"y = {text}", OWN.cite(), symbols, **options)
        return trace.apply(formula, into=Quantity(name, "", "y"), **given)

    for index, text in enumerate(EXPRESSIONS):
        apply(text, f"y{index}")
    apply("a", "limited", valid={"a": Range(0, 2)})
    bessel = apply("kv(5 / 6, a)", "bessel")
    trace.procedure(Quantity("fit", "", ""), 4.5, "fit", OWN.cite(), b=given["b"])
    trace.apply(Formula("y = 2 * a", OWN.cite(), symbols), into=Quantity("twice", "", "y"), a=bessel)
    # 0.30000000000000004 is above 0.3, but not in the 15 digits of a spreadsheet.
    tenth = trace.input(Quantity("tenth", "", ""), Given(0.1))
    trace.decide(Quantity("tie", "", ""), "above", "3 * t > 0.3", OWN.cite(), t=tenth)
    flag = trace.input(Quantity("flag", "", ""), Given(True))
    trace.decide(
        Quantity("either", "", ""), True, "f == True and (a != b or a < 0)", OWN.cite(), f=flag, **given
    )
    return trace, workbook(trace, compose(example(TOWER), "en"), {})


@pytest.fixture(scope="module")
def recalculated(tmp_path_factory):
    site = written(job(SITE.format(**USUAL)))
    canopy = job(SITE.format(**USUAL) + CANOPY)
    (pitch,) = (step.id for step in canopy if step.given and step.given.key.endswith("pitch"))
    files = {
        **{path.stem: without_results(of_example(path)) for path in EXAMPLES},
        **{name: typed_in(site, values) for name, values in EDITS.items()},
        "arithmetic": without_results(arithmetic()[1]),
        "constants": typed_in(arithmetic()[1], {"a": 2.1}),
        "steep": typed_in(written(canopy), {pitch: 40}),
    }
    paths = convert(
        {f"{name}.xlsx": data for name, data in files.items()}, "xlsx", tmp_path_factory.mktemp("calc")
    )
    return cache(lambda name: read(paths[f"{name}.xlsx"]))


def assert_values(rows, steps):
    assert list(rows) == [step.id for step in steps]
    for step in steps:
        # A sum that cancels to nothing keeps the last bits of its terms.
        noise = 1e-14 * max(
            (abs(s.value) for s in step.uses.values() if isinstance(s.value, float)), default=0
        )
        number = isinstance(step.value, float)
        assert rows[step.id].value == (
            pytest.approx(step.value, rel=1e-9, abs=noise) if number else step.value
        ), step
        assert not rows[step.id].status, step


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
@pytest.mark.slow
def test_every_example_recalculates_to_its_trace(recalculated, path):
    banner, rows = recalculated(path.stem)
    assert_values(rows, example(path).steps)
    assert banner == AS_ISSUED
    for step in example(path):
        if step.formula and "kv(" not in step.formula.expression:
            assert rows[step.id].role == "formula"


def test_every_function_and_precedence_recalculates(recalculated):
    banner, rows = recalculated("arithmetic")
    assert_values(rows, list(arithmetic()[0]))
    assert banner == AS_ISSUED
    assert {id for id, row in rows.items() if row.role == "constant"} == {"bessel", "fit"}


def test_values_show_without_recalculation():
    banner, rows = read(of_example(TOWER))
    assert_values(rows, example(TOWER).steps)
    assert banner == AS_ISSUED


def test_a_row_has_its_description_unit_clause_and_a_formula_over_its_operands():
    _, rows = read(of_example(TOWER), formulas=True)
    cell = {id: f"C{number}" for number, id in enumerate(rows, 5)}
    q_p = rows["q_p[case=design,z=20]"]
    assert q_p.value == f"=0.5*{cell['rho']}*{cell['v_r[case=design]']}^2*{cell['c_e[z=20]']}"
    assert (q_p.description, q_p.unit) == ("Peak velocity pressure", "N/m²")
    assert q_p.clause == "CNR-DT 207, §3.2.7, eq.\u00a03.9"
    assert [rows[id].role for id in ("rho", "zone", "k_r")] == ["input", "input (fixed)", "look-up"]


def test_changed_inputs_give_what_a_new_build_gives(recalculated):
    banner, rows = recalculated("live")
    rebuilt = job(SITE.format(altitude=400, rho=1.2, z=35))
    expected = [pytest.approx(s.value, rel=1e-9) if isinstance(s.value, float) else s.value for s in rebuilt]
    assert [row.value for row in rows.values()] == expected
    assert "NO LONGER" in banner
    assert (rows["q_p[case=design,z=10]"].status, rows["v_b"].status or "") == ("changed", "")


@pytest.mark.parametrize(
    ("edit", "stale", "sound"),
    [
        ("branch", "c_a", "c_e[z=10]"),
        ("category", "k_r", "v_b"),
        ("lookup", "v_b0", "rho"),
        ("code", "c_r[case=design]", "rho"),
    ],
)
def test_what_a_spreadsheet_cannot_redo_is_no_number(recalculated, edit, stale, sound):
    banner, rows = recalculated(edit)
    assert banner == REBUILD
    for id in (stale, "q_p[case=design,z=10]"):
        assert (rows[id].value, rows[id].status) == ("#N/A", "Rebuild the job")
    assert not rows[sound].status


@pytest.mark.parametrize("edit", ["too-high", "text", "blank", "steep"])
def test_an_input_that_the_project_file_would_refuse_asks_for_a_rebuild(recalculated, edit):
    assert recalculated(edit)[0] == REBUILD


def test_constants_and_ranges_give_way_only_when_their_own_operands_change(recalculated):
    banner, rows = recalculated("constants")
    assert banner == REBUILD
    assert [rows[id].value for id in ("bessel", "twice", "limited", "fit")] == ["#N/A", "#N/A", "#N/A", 4.5]


def test_one_line_of_the_project_file_has_one_cell_to_type_in():
    trace, height = Trace(), Given(12.0, "heights[1]", 4)
    steps = [trace.input(Quantity(name, "m", "z"), height) for name in ("z", "esdu.z")]
    trace.decide(Quantity("low", "", ""), True, "z < 20", OWN.cite(), z=steps[1])
    _, rows = read(workbook(trace, compose(example(TOWER), "en"), {}), formulas=True)
    assert [(row.value, row.role) for row in rows.values()][:2] == [
        (12, "input"),
        ("=C5", "input (repeated)"),
    ]


def test_typing_is_held_to_the_range_of_the_key():
    sheet = openpyxl.load_workbook(io.BytesIO(of_example(TOWER))).worksheets[0]
    (cell,) = (row[2].coordinate for row in sheet.iter_rows() if row[0].value == "z[z=20]")
    (rule,) = (rule for rule in sheet.data_validations.dataValidation if cell in rule)
    assert (float(rule.formula1), float(rule.formula2)) == (0, 200)


def test_the_bytes_are_the_same_and_hold_no_time_of_day():
    assert written(example(TOWER)) == of_example(TOWER)
    with zipfile.ZipFile(io.BytesIO(of_example(TOWER))) as archive:
        assert {entry.date_time[0] for entry in archive.infolist()} == {1980}
        assert set(re.findall(rb"\d{4}-\d\d-\d\dT[\d:]+", archive.read("docProps/core.xml"))) == {
            b"2026-12-21T12:00:00"
        }


def test_the_italian_workbook_is_in_italian():
    calculation = example(TOWER)
    banner, rows = read(workbook(calculation.trace, compose(calculation, "it"), {}))
    assert banner == "I valori sono quelli della relazione."
    assert rows["q_p[case=design,z=20]"].description == "Pressione cinetica di picco"
