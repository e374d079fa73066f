"""The keys case, matrix, histories and spans, through whole project files."""

import io
import math
import os
import subprocess
import sys

import numpy as np
import pytest
import support
import yaml
from wind_jobs import SIGMA, TOWER, Pages, codes, pair, refused, run, value

import reportgen
from reportgen.chapters.frame import compose
from reportgen.document.blocks import Figure, Table, Worked
from reportgen.jobs.build import exports, render
from reportgen.writers.options import Options

INFIX = {"turbulence": ".turbulence", "esdu": ""}
TWO = [{"z": 60}, {"z": 45}]
MAST = [{"first": {"z": 10}, "last": {"z": 100}, "count": 12}]
SPAN = {"name": "deck", "length": 200, "z": 50, "frequencies": [0.2]}
each_section = pytest.mark.parametrize("section", INFIX)


def saved(folder, name="job", **sections):
    path = folder / f"{name}.yaml"
    path.write_text(yaml.safe_dump({"project": {"title": "Test"}, **sections}), encoding="utf-8")
    return path


def test_a_case_that_the_design_does_not_list():
    """CNR eq. 3.4: the wind of one year is 0.75 of the base velocity."""
    job = run(site=TOWER, heights=[50], turbulence={"case": "habitability", "spans": [SPAN]})
    v_m = 0.75 * 27 * 0.2 * math.log(50 / 0.1)
    assert value(job, "turbulence.sigma", component="u") == pytest.approx(0.75 * 27 * 0.2)
    assert job.results["turbulence"].mean_speed(50) == pytest.approx(v_m)
    assert value(job, "span.L_c", component="u") == pytest.approx(v_m / (10 * 0.2))
    assert [step.at["case"] for step in job.find("v_p")] == ["habitability"]
    assert "Habitability case, T_R" in Pages(job).text and "Caso di abitabilità, T_R" in Pages(job, "it").text


def test_what_the_course_gives_cites_no_appendix():
    job = run(site=TOWER, heights=[50], turbulence={})
    for name in ("turbulence.u_star", "turbulence.covariance"):
        assert (job[name].reference.source.key, job[name].reference.clause) == ("cnr_course", None)


def test_cnrs_matrix_holds_the_traced_cross_spectra(tmp_path):
    ends = (5, 10, 60), (0, 0, 3)
    points = [dict(zip("xyz", end, strict=True)) for end in ends]
    section = {
        "frequencies": [0.1],
        "pairs": [pair(*ends)],
        "matrix": {"points": points, "frequencies": [0.1]},
    }
    job = reportgen.build(
        saved(tmp_path, site=TOWER, turbulence=section), tmp_path, formats="json"
    ).calculation
    archive = np.load(tmp_path / "job.turbulence.npz")
    assert archive["digest"] == job.record["digest"] and archive["sigma_u"] == pytest.approx(SIGMA)
    for i in "uvw":
        cross = value(job, "turbulence.cross", component=i)
        first, second = (value(job, "turbulence.S", component=i, z=z) for z in (60, 3))
        assert archive[f"S_{i}"][0] == pytest.approx(np.array([[first, cross], [cross, second]]), rel=1e-12)


def test_cnrs_matrix_may_be_indefinite_where_the_mean_speeds_differ():
    """The expected eigenvalue is NumPy's, of the exported matrix."""
    lines = [{"first": {"z": z}, "last": {"y": 2000, "z": z}, "count": 10} for z in (5, 10)]
    job = run(
        site=TOWER, turbulence={"matrix": {"lines": lines, "frequencies": [0.001, 1], "components": ["u"]}}
    )
    matrix = np.load(io.BytesIO(job.results["turbulence"].exports()[".turbulence.npz"]))["S_u"][0]
    lowest = np.linalg.eigvalsh(matrix / np.sqrt(np.outer(matrix.diagonal(), matrix.diagonal())))[0]
    assert Pages(job).rows("turbulence-matrix") == [["u", 1, pytest.approx(lowest, rel=1e-5)]]
    assert (
        "turbulence.matrix.indefinite" in codes(job) and "CNR: the cross-spectral matrix" in Pages(job).text
    )


@each_section
def test_our_analysis_of_records_recovers_the_model_from_ten_hours(section, tmp_path):
    """The targets are the traced steps of the same two points; the tolerances are the scatter of Welch's."""
    frequencies = [0.05, 0.1, 0.2]
    keys = {"frequencies": frequencies, "pairs": [pair((0, 0, 60), (0, 0, 45))]}
    keys["matrix"] = {"points": TWO, "histories": {"duration": "10 h", "rate": 2}}
    model = reportgen.build(
        saved(tmp_path, site=TOWER, **{section: keys}), tmp_path, formats="json"
    ).calculation
    archive = np.load(tmp_path / f"job{INFIX[section]}.histories.npz")
    records = []
    for j, name in enumerate(("upper", "lower")):
        columns = archive["u"][:, j] + archive["mean_speed"][j], archive["v"][:, j], archive["w"][:, j]
        np.savetxt(tmp_path / f"{name}.csv", np.transpose(columns), "%.4f", ",", header="U,V,W", comments="")
        records.append(
            {"name": name, "file": f"{name}.csv", "rate": 2, "columns": {i: i.upper() for i in "uvw"}}
        )
    pairs = [{"name": "mast", "first": "upper", "second": "lower", "frequencies": frequencies}]
    found = reportgen.calculate(
        reportgen.load(saved(tmp_path, "m", measurements={"records": records, "pairs": pairs}))
    )
    lower = found.results["measurements"].records[1].statistics.components
    for i in "uvw":
        sigma = (
            value(model, f"esdu.sigma_{i}", z=45)
            if section == "esdu"
            else value(model, "turbulence.sigma", component=i)
        )
        share = archive[f"variance_share_{i}"]
        assert value(model, "histories.share_min", component=i) == share.min()
        assert value(found, f"record.sigma_{i}", record="lower") == pytest.approx(
            sigma * share[1] ** 0.5, rel=0.02
        )
        for n in frequencies:
            at = {"component": i, "n": n}
            measured = np.interp(n, lower[i].spectrum.x, lower[i].spectrum.y)
            assert measured == pytest.approx(
                n * value(model, f"{section}.S", z=45, **at) / sigma**2 / share[1], rel=0.15
            )
            gamma = value(model, "esdu.gamma" if section == "esdu" else "Coh", **at)
            assert value(found, "record.coherence", **at) == pytest.approx(gamma, abs=0.12)
    phase = value(model, "esdu.theta", component="v", n=0.1) if section == "esdu" else 0
    assert value(found, "record.phase", component="v", n=0.1) == pytest.approx(phase, abs=0.15)
    assert section != "esdu" or phase > 0.2


def test_both_models_write_their_own_files_and_the_report_verifies(tmp_path):
    keys = {"matrix": {"lines": MAST, "components": ["v"], "histories": {"duration": 60, "rate": 2}}}
    keys["spans"] = [{**SPAN, "modes": [{"half_waves": 2}]}]
    path = saved(tmp_path, site=TOWER, turbulence=keys, esdu={**keys})
    done = support.run("build", path, "-o", tmp_path, "--format", "pdf,csv,xlsx,docx")
    assert done.exit_code == 0 and "%" not in done.stderr.replace(" %", "")
    for infix in INFIX.values():
        archive = np.load(tmp_path / f"job{infix}.histories.npz")
        assert (
            "u" not in archive and archive["v"].shape == (120, 12) and (tmp_path / f"job{infix}.npz").exists()
        )
        table = tmp_path / f"job{infix}.histories.v.csv"
        assert table.read_bytes().startswith(b"t,v1,v2,")
        expected = np.column_stack([archive["t"], archive["v"]])
        assert np.loadtxt(table, delimiter=",", skiprows=1) == pytest.approx(expected, abs=1e-5)
        places = np.loadtxt(tmp_path / f"job{infix}.histories.points.csv", delimiter=",", skiprows=1)
        assert places[:, 1:] == pytest.approx(np.column_stack([archive["points"], archive["mean_speed"]]))
    assert support.run("verify", tmp_path / "job.pdf").exit_code == 0
    support.assert_within_margins((tmp_path / "job.pdf").read_bytes())


def test_the_sheet_says_how_much_was_repaired_and_no_step_depends_on_the_seed():
    def job(seed):
        matrix = {"lines": MAST, "components": ["v"], "histories": {"duration": 100, "rate": 2, "seed": seed}}
        return run(esdu={"v10": 25, "z0": 0.05, "matrix": matrix})

    first, second = job(1), job(2)
    assert [s.name for s in first if s.value != second[s.id].value] == ["histories.seed"]
    repair = first.results["esdu"].field.histories.simulate().repair["v"]
    assert value(first, "histories.repaired") == np.count_nonzero(repair) > 0
    assert value(first, "histories.change") == pytest.approx(repair.max(), abs=1e-6)
    assert "histories.repaired" in codes(first)


def test_a_large_job_tests_some_frequencies_and_only_a_build_has_its_files():
    line = {"first": {"z": 50}, "last": {"y": 400, "z": 50}, "count": 50}
    job = run(
        site=TOWER, turbulence={"matrix": {"lines": [line], "components": ["w"], "histories": {"rate": 2}}}
    )
    steps = job.results["turbulence"].field.histories
    assert len(set(steps.tested)) == 400 and set(steps.tested) >= {steps.n[0], steps.n[-1]}
    assert "histories.share" in codes(job)
    assert list(render(job, Options(("json",)))) == [".trace.json"]
    assert list(exports(job, Options(("json",)))) == [".turbulence.npz", ".turbulence.histories.npz"]


def test_an_extensions_exports_need_no_arguments():
    class Extension:
        def exports(self):
            return {".txt": b"mine"}

    job = run(site=TOWER, heights=[10])
    job.add("mine", lambda job: Extension())
    assert exports(job, Options(("csv",)), print) == {".txt": b"mine"}


@pytest.mark.skipif(not hasattr(os, "openpty"), reason="needs a pseudo-terminal")
def test_progress_shows_only_in_a_terminal():
    script = (
        "import time; from reportgen.cli.progress import terminal_progress\n"
        "with terminal_progress('Work') as show:\n"
        "    if show: show(0.1); time.sleep(0.6); show(0.5)"
    )
    screen, terminal = os.openpty()
    subprocess.run([sys.executable, "-c", script], stderr=terminal, check=True)
    os.close(terminal)
    assert os.read(screen, 99).startswith(b"\rWork: 50%")
    os.close(screen)
    assert not subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stderr


def test_a_spans_steps_are_the_closed_forms():
    """Exponential coherence, with c = C·n·l/v_m. A level shape is a uniform load, at any scale."""
    modes = [{"half_waves": 1}, {"shape": [-3, -3, -3], "positions": [0, 20, 200]}]
    job = run(site=TOWER, turbulence={"spans": [{**SPAN, "modes": modes}]})
    c = 6.5 * 0.2 * 200 / value(job, "v_m", z=50)
    uniform, square = 2 * (c - 1 + math.exp(-c)) / c**2, c**2 + math.pi**2
    sine = c / square + 2 * math.pi**2 * (1 + math.exp(-c)) / square**2
    assert Pages(job).rows("turbulence-span-deck")[1] == pytest.approx(
        ["w", 0.2, 200 / c, uniform, sine, uniform]
    )


def test_esdu_flags_a_span_outside_its_table_and_its_measurements():
    job = run(esdu={"v10": 20, "z0": 0.03, "spans": [{**SPAN, "z": 70, "components": ["u", "v"]}]})
    assert {"esdu.pair.extrapolated", "esdu.pair.lateral_pair"} <= codes(job)
    assert not codes(run(esdu={"v10": 20, "z0": 0.03, "spans": [SPAN]}))
    assert "not above the roughness" in refused(esdu={"v10": 20, "z0": 0.3, "spans": [{**SPAN, "z": 0.2}]})


@each_section
@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"matrix": {"points": TWO}}, "matrix.frequencies: this key is missing"),
        (
            {"matrix": {"points": TWO, "histories": {"duration": 60.05}}},
            "histories: 60.05 s at 10 Hz is 600.5",
        ),
        ({"matrix": {"lines": MAST, "histories": {"duration": "10 h", "rate": 25}}}, "the limit is 10000000"),
        ({"spans": [{**SPAN, "modes": [{"half_waves": 1, "shape": [0, 1]}]}]}, "either half_waves or shape"),
        ({"spans": [{**SPAN, "modes": [{"shape": [0, 0]}]}]}, "no mode shape"),
        ({"spans": [{**SPAN, "modes": [{"shape": [0, 1, 0], "positions": [0, 200]}]}]}, "one for each"),
        ({"spans": [{**SPAN, "modes": [{"shape": [0, 1], "positions": [0, 1]}]}]}, "end at 200 m"),
    ],
)
def test_refusals(section, keys, message):
    assert message in refused(site=TOWER, **{section: keys})


def test_the_short_form_keeps_the_tables_and_drops_the_working():
    keys = {
        "pairs": [pair((0, 0, 60), (0, 0, 45))],
        "spans": [SPAN],
        "matrix": {"points": TWO, "histories": {}},
    }
    job = run(site=TOWER, turbulence=keys)
    short, full = (job.results["turbulence"].chapter(job.wording("it", d)).body for d in ("short", "full"))
    names = [{block.name for block in body if isinstance(block, Table)} for body in (short, full)]
    assert names[1] - names[0] == {"turbulence-spectra"}
    assert [block.step.partition("[")[0] for block in short if isinstance(block, Worked)] == ["G_v", "v_p"]
    assert not any(isinstance(block, Figure) for block in short) and compose(job, detail="short").short
