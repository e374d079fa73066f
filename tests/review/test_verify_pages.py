import io
import math
import random
import sys
from dataclasses import fields, is_dataclass, replace

import pytest
import tampering as t
from PIL import Image
from pypdf import PdfReader, PdfWriter
from pypdf.generic import NameObject
from support import EXAMPLES, ROOT, example, run
from tampering import A, B, issued, saved

import reportgen
from reportgen.chapters import calculate
from reportgen.chapters.project import load
from reportgen.document import Sheet
from reportgen.document.deferred import Deferred
from reportgen.document.inline import Atom
from reportgen.jobs.build import render, sheet
from reportgen.trace import record
from reportgen.writers.options import Options
from reportgen.writers.pdf import Attachment, pdf

HOUSE = ROOT / "projects" / "house-style"
WHITE_BOX = b"\nq 1 g 50 400 500 300 re f Q"


@pytest.fixture
def verify(tmp_path):
    return lambda pdf: reportgen.verify(
        saved(tmp_path, "r.pdf", pdf if isinstance(pdf, bytes) else t.written(pdf))
    )


@pytest.fixture
def no_pango(monkeypatch):
    """As on Windows without MSYS2, where the import raises OSError."""
    pdf = issued(engine="weasyprint")

    class Missing:
        def find_spec(self, name, *_):
            if name == "weasyprint":
                raise OSError("cannot load library 'libgobject-2.0-0'")

    monkeypatch.delitem(sys.modules, "weasyprint")
    monkeypatch.setattr(sys, "meta_path", [Missing(), *sys.meta_path])
    return pdf


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"language": "it"},
        {"project": B, "previous": A},
        {"project": B, "previous": A, "engine": "weasyprint"},
    ],
    ids=str,
)
def test_an_issued_report_equals_its_reprint(verify, options):
    outcome = verify(issued(**options))
    assert (outcome.findings, outcome.page_check, outcome.notes) == ([], "reprint", [])


def test_one_altered_digit_anywhere_is_found_on_its_page(verify):
    chance = random.Random(4)
    for index, page in enumerate(PdfReader(io.BytesIO(issued())).pages):
        for alter in chance.sample(t.digit_places(page), 1):
            writer = t.opened(issued())
            t.set_content(writer, index, alter())
            (finding,) = verify(t.with_imprint(writer)).findings
            assert finding.place == f"page {index + 1}"
            assert "where the calculation gives" in finding.message


def covered(writer):
    t.set_content(writer, 2, t.content(writer.pages[2]) + WHITE_BOX)


def overlaid(writer):
    page = writer.pages[2]
    page[NameObject("/Contents")] = t.plain([page.raw_get("/Contents"), t.stream(writer, b"0 0 m 99 99 l S")])


def refonted(writer):
    font = next(iter(writer.pages[0]["/Resources"]["/Font"].values()))
    descriptor = font["/DescendantFonts"][0]["/FontDescriptor"]
    descriptor[NameObject("/FontFile3")] = t.stream(writer, descriptor["/FontFile3"].get_data() + b"\0")


ALTERATIONS = {
    "covered": (covered, "page 3"),
    "overlaid": (overlaid, "page 3"),
    "repacked": (
        lambda writer: writer.pages[1]["/Contents"].update(t.plain({"DecodeParms": {"Predictor": 2}})),
        "page 2",
    ),
    "refonted": (refonted, "page 1"),
    "removed": (lambda writer: writer.remove_page(1), "page 2"),
    "added": (lambda writer: writer.add_blank_page(), None),
    "doubled": (lambda writer: writer.insert_page(writer.pages[1], 3), "page 4"),
    "cropped": (lambda writer: writer.pages[1].update(t.plain({"CropBox": [0, 0, 300, 400]})), "page 2"),
    "note": (
        lambda writer: t.annotate(writer, 1, Subtype="/FreeText", Rect=[9, 9, 99, 99], Contents="9"),
        "page 2",
    ),
    "field": (
        lambda writer: t.annotate(writer, 1, Subtype="/Widget", FT="/Tx", Rect=[9, 9, 99, 99]),
        "page 2",
    ),
    "link": (
        lambda writer: t.annotate(writer, 1, Subtype="/Link", Border=[0, 0, 40], Rect=[9, 9, 99, 99]),
        "page 2",
    ),
    "script": (
        lambda writer: writer.root_object.update(t.plain({"OpenAction": {"S": "/JavaScript", "JS": "1"}})),
        "the pages",
    ),
}


@pytest.mark.parametrize("templates", [None, HOUSE], ids=["ours", "own"])
@pytest.mark.parametrize("name", ALTERATIONS)
def test_altered_pages(verify, name, templates):
    alter, place = ALTERATIONS[name]
    writer = t.opened(issued(templates=templates))
    alter(writer)
    places = [finding.place for finding in verify(writer).findings]
    assert (place or f"page {len(writer.pages)}") in places


def test_an_alteration_appended_after_a_signature(verify):
    writer = t.opened(t.signed(issued()), incremental=True)
    covered(writer)
    assert [finding.place for finding in verify(writer).findings] == ["page 3"]


@pytest.mark.parametrize("pages_only", [False, True])
def test_the_pages_of_one_report_with_the_attachments_of_another(verify, pages_only):
    assert verify(t.with_attachments(issued(A), t.attachments(issued(A)), pages_only))
    outcome = verify(t.with_attachments(issued(A), t.attachments(issued(B)), pages_only))
    assert "page 1" in [finding.place for finding in outcome.findings]


@pytest.mark.parametrize(("language", "detail"), [("it", "full"), ("en", "full"), ("en", "short")])
def test_pages_that_were_copied_into_a_new_file_are_reprinted_as_they_were_printed(verify, language, detail):
    report = issued(language=language, detail=detail)
    assert verify(t.with_attachments(report, t.attachments(report), pages_only=True)).findings == []


def test_attachments_must_agree(verify):
    files = t.attachments(issued())
    edited = files | {"tower-A.yaml": files["tower-A.yaml"].replace(b"20 km", b"8 km")}
    assert verify(t.with_attachments(issued(), edited)).findings[0].place == "tower-A.yaml:13"
    assert not verify(t.with_attachments(issued(), files | t.attachments(issued(B))))
    assert not verify(t.with_attachments(issued(), {"tower-A.trace.json": files["tower-A.trace.json"]}))


@pytest.mark.parametrize("templates", [None, HOUSE], ids=["ours", "own"])
@pytest.mark.parametrize(
    ("index", "rect"), [(0, (0, 0, 0, 0)), (0, (230, 520, 380, 600)), (2, (300, 5, 590, 50))], ids=str
)
def test_a_signature_is_no_alteration(verify, index, rect, templates):
    outcome = verify(t.signed(issued(templates=templates), index, rect))
    assert outcome.findings == []
    assert f"page {index + 1} has a signature" in outcome.notes[-1]


def test_a_signature_may_not_hide_results(verify):
    (finding,) = verify(t.signed(issued(), 1, (50, 500, 550, 780))).findings
    assert finding.place == "page 2"
    assert "a signature covers" in finding.message


@pytest.mark.parametrize("kind", ["png", "jpg", "svg"])
def test_a_logo_that_is_not_at_hand(verify, tmp_path, kind):
    logo = tmp_path / f"logo.{kind}"
    if kind == "svg":
        logo.write_bytes(b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 3"><circle r="3"/></svg>')
    else:
        Image.new("RGB", (90, 30), "red").save(logo)
    text = A.read_text(encoding="utf-8").replace("project:\n", f"project:\n  logo: {logo.name}\n")
    pdf = render(calculate(load(saved(tmp_path, "p.yaml", text.encode()))), Options(("pdf",)))[".pdf"]
    logo.unlink()
    outcome = verify(pdf)
    assert (outcome.findings, outcome.page_check) == ([], "reprint")


def test_without_pango_the_pages_are_not_reprinted(verify, no_pango):
    outcome = verify(no_pango)
    assert (outcome.findings, outcome.page_check, outcome.pages_match) == ([], "results", None)
    assert "it needs Pango" in str(outcome)
    assert str(outcome).endswith("Verified, but the pages were not reprinted.")
    assert verify(t.signed(no_pango, 0, (230, 520, 380, 600)))


def test_a_fault_in_our_own_reprint_is_ours(verify, monkeypatch):
    data = issued()
    monkeypatch.setattr(Sheet, "describe", lambda *_: 1 / 0)
    outcome = verify(data)
    assert (outcome.findings, outcome.page_check) == ([], "results")
    assert "reportgen itself failed to print them (ZeroDivisionError" in str(outcome)
    assert "damaged" not in str(outcome)


def test_without_pango_an_altered_digit_is_still_found(verify, no_pango):
    chance = random.Random(5)
    for index, page in enumerate(PdfReader(io.BytesIO(no_pango)).pages):
        writer = t.opened(no_pango)
        t.set_content(writer, index, chance.choice(t.digit_places(page))())
        assert f"page {index + 1}" in [finding.place for finding in verify(writer).findings]


def printed(document, templates=None, trace=None):
    files = t.attachments(issued()) | ({"tower-A.trace.json": trace} if trace else {})
    attached = [Attachment(name, data, "text/plain", name, "data") for name, data in files.items()]
    return pdf(document, attached, templates=templates)


@pytest.fixture
def older(monkeypatch, tmp_path):
    """Prints as a version with other words, another layout and no substitutions might have."""
    folder = tmp_path / "older" / "typst"
    folder.mkdir(parents=True)
    style = (ROOT / "templates" / "typst" / "style.typ.j2").read_text(encoding="utf-8")
    (folder / "style.typ.j2").write_text(style.replace("size: 10pt", "size: 11pt"), encoding="utf-8")

    def make(forge=lambda document: document, fingerprint=None):
        job = calculate(load(A))
        job.record = {**job.record, "generator": {"name": "reportgen", "version": "0.0.1"}}
        job.record["generator"] |= {"fingerprint": fingerprint} if fingerprint else {}
        with monkeypatch.context() as patch:
            describe = Sheet.describe
            patch.setattr(
                Sheet, "describe", lambda self, quantity: ("Value of ", *describe(self, quantity), " here")
            )
            document = sheet(job, None, None)
        writer = t.opened(printed(forge(document), folder.parent, record.dumps(job.record)))
        return t.with_imprint(writer, own_templates=False, fingerprint=fingerprint)

    return make


def test_another_versions_pages_must_show_the_results(verify, older):
    outcome = verify(older())
    assert (outcome.findings, outcome.page_check) == ([], "results")
    assert "printed by reportgen 0.0.1, which alone can reprint them" in str(outcome)
    assert str(outcome).endswith("Verified, but the pages were not reprinted.")


def retyped(old, new, occurrence):
    """A forger who prints the sheet anew, with one value changed in one place, or in all."""

    def forge(document):
        seen = 0

        def walk(item):
            nonlocal seen
            if isinstance(item, Atom) and item.text == old:
                seen += 1
                return replace(item, text=new) if occurrence in (seen, None) else item
            if isinstance(item, Deferred):
                return list(map(walk, item))
            if isinstance(item, tuple | list):
                return type(item)(map(walk, item))
            if is_dataclass(item) and type(item).__name__ != "Figure":
                return replace(item, **{f.name: walk(getattr(item, f.name)) for f in fields(item)})
            return item

        forged = replace(document, blocks=walk(document.blocks))
        assert seen >= (occurrence or 1)
        return forged

    return forge


# 1188 and 974 are q_p at 20 and 10 m, 2.138 is c_e at 10 m, and 27.00 is v_b.
FOREIGN = [("1188", "1088", 1), ("2.138", "1.918", 1), ("27.00", "25.00", 1)]
OF_THE_SAME_REPORT = [("1188", "974", n) for n in (1, 2, 3)] + [("1188", "20", 2)]
SHORT = [("974", "874", 1), ("III", "II", 1), ("0.10", "0.20", 1)]


@pytest.mark.parametrize(("old", "new", "occurrence"), FOREIGN + OF_THE_SAME_REPORT + SHORT)
def test_a_reprint_shows_any_altered_value(verify, old, new, occurrence):
    outcome = verify(printed(retyped(old, new, occurrence)(sheet(example(A), None, None))))
    assert (outcome.passed, outcome.pages_match) == (False, False)


@pytest.mark.parametrize(("old", "new", "occurrence"), FOREIGN)
def test_no_claim_gets_a_pass_for_a_number_that_is_foreign_to_the_trace(verify, older, old, new, occurrence):
    """Without a reprint the other forgeries above cannot be seen, as docs/reference/verify.md says."""
    forge = retyped(old, new, occurrence)
    assert f'it shows "{new}"' in str(verify(older(forge)).findings)
    writer = t.opened(printed(forge(sheet(example(A), None, None))))
    assert not verify(t.with_imprint(writer, own_templates=True))


def test_digits_in_a_checksum_do_not_account_for_a_number_on_the_pages(verify, older):
    forged = older(retyped("27.00", "25.00", 1), fingerprint="a25a" * 8)
    assert 'it shows "25.00"' in str(verify(forged).findings)


def test_no_claim_gets_a_pass_for_a_result_that_is_nowhere_on_the_pages(verify, older):
    findings = verify(older(retyped("1188", "974", None))).findings
    assert "q_p[case=design,z=20]" in [finding.place for finding in findings]


def test_an_offices_own_numbers_are_no_alteration(verify, tmp_path):
    (folder := tmp_path / "style" / "typst").mkdir(parents=True)
    letterhead = "\n\nVia Roma 4321, capitale 12.345 euro, modulo 7,125 rev. 3.141"
    (folder / "title.typ.j2").write_text('{% include "reportgen/typst/title.typ.j2" %}' + letterhead, "utf-8")
    outcome = verify(issued(templates=folder.parent))
    assert outcome.findings == []
    assert "4321 (page 1)" in outcome.notes[-1]


def test_pages_that_lost_their_checksums_need_a_reprint(verify):
    old = (ROOT / "tests" / "formats" / "1" / "templates.pdf").read_bytes()
    outcome = verify(t.with_attachments(old, t.attachments(old), pages_only=True))
    assert (outcome.intact, outcome.agrees) == (False, True)
    assert "lost its own record" in outcome.findings[0].message


@pytest.mark.parametrize(
    "claim", [{"own_templates": True}, {"version": "9"}, {"engine_version": "9"}], ids=str
)
def test_no_claim_gets_a_pass_for_covered_results(verify, claim):
    writer = t.opened(issued())
    covered(writer)
    assert not verify(t.with_imprint(writer, **claim))


def test_a_warning_that_the_pages_drop_is_still_told(verify):
    job = min((job for job in map(example, EXAMPLES) if job.trace.warnings), key=lambda job: len(job.steps))
    document = sheet(job, None, None)
    document = replace(document, blocks=[b for b in document.blocks if not getattr(b, "alert", False)])
    files = t.attachments(render(job, Options(("pdf",)))[".pdf"])
    forged = pdf(
        document, [Attachment(name, data, "text/plain", name, "data") for name, data in files.items()]
    )
    assert not verify(forged)
    claimed = verify(t.with_imprint(t.opened(forged), own_templates=True))
    assert f"the report warns: {job.record['warnings'][0]['message']}" in str(claimed)


def test_the_previous_issue_cannot_be_altered(verify):
    previous = t.trace_of(A)
    t.step_of(previous, "q_p[case=design,z=20]")["value"] = 1270.0
    previous["digest"] = record.digest(previous)
    outcome = verify(t.with_imprint(t.opened(issued(B, previous=A)), previous=previous))
    assert "previous issue" in outcome.findings[0].message


@pytest.mark.parametrize("project", [A, t.ROOT / "projects" / "steel-chimney.yaml"], ids=lambda p: p.stem)
def test_a_report_from_another_platform(verify, project):
    job = calculate(load(project))
    for step in job:
        if step.kind == "formula":
            object.__setattr__(step, "value", math.nextafter(step.value, 0))
    vars(job).pop("record", None)
    assert job.record["digest"] != example(project).record["digest"]
    outcome = verify(render(job, Options(("pdf",)))[".pdf"])
    assert (outcome.findings, outcome.page_check) == ([], "reprint")


@pytest.mark.parametrize("level", ["1b", "2b"])
def test_the_trace_travels_beside_the_pdf(tmp_path, level):
    result = run(
        "build", B, "-o", tmp_path, "--pdfa", level, "--previous", A, "--lang", "it", "--format", "pdf,json"
    )
    assert "the trace must travel beside the PDF" in result.stderr
    pdf, trace = tmp_path / "tower-B.pdf", tmp_path / "tower-B.trace.json"
    assert t.attachments(pdf.read_bytes()) == {}
    assert reportgen.verify(pdf).page_check == "reprint"
    assert run("verify", saved(tmp_path, "tower-B_signed.pdf", t.signed(pdf.read_bytes()))).exit_code == 0
    assert run("diff", pdf, B).exit_code == 0

    trace.write_bytes(record.dumps(t.trace_of(A)))
    assert (run("verify", pdf).exit_code, run("explain", pdf, "v_b").exit_code) == (1, 2)
    trace.unlink()
    result = run("verify", pdf)
    assert (result.exit_code, "put tower-B.trace.json in the same folder" in result.stderr) == (2, True)


def test_other_pdfs_are_refused(tmp_path):
    blank, locked = PdfWriter(), t.opened(issued())
    blank.add_blank_page(100, 100)
    locked.encrypt("secret", algorithm="RC4-128")
    for data, words in (
        (t.written(blank), "not a reportgen report"),
        (t.written(locked), "encrypted"),
        (issued()[:20_000], "damaged"),
    ):
        result = run("verify", saved(tmp_path, "r.pdf", data))
        assert (result.exit_code, words in result.stderr, result.stderr.count("\n")) == (2, True, 1)


def test_a_mangled_pdf_never_gives_a_traceback(tmp_path):
    chance = random.Random(6)
    for _ in range(6):
        data = bytearray(issued())
        for place in chance.sample(range(len(data)), 3):
            data[place] = chance.randrange(256)
        assert run("verify", saved(tmp_path, "r.pdf", bytes(data))).exit_code in (0, 1, 2)
