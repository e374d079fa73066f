"""The title block and the summary."""

from collections import Counter
from collections.abc import Mapping

from reportgen import limits
from reportgen.chapters.job import Calculation
from reportgen.document import Block, Chapter, Sheet, Text
from reportgen.document.blocks import Bullets, Note, TitleBlock
from reportgen.errors import Problem, Refusal, say
from reportgen.files.logo import Logo, read_logo


def logo(job: Calculation) -> Logo | None:
    """The project's logo; None if it has none or its folder is not at hand. Raises `Refusal` if unusable."""
    path = job.project.project.logo
    if path is None or job.project.folder is None:
        return None
    try:
        return read_logo(job.read(path, limits.LOGO_BYTES))
    except ValueError as error:
        raise Refusal(
            Problem(
                job.project.file, path.line, path.key, say("{file}: {error}", file=path.value, error=error)
            )
        ) from None


def title_block(job: Calculation, sheet: Sheet) -> TitleBlock:
    """What the first page says of the job: title, firm, client, revisions and signatures."""
    info, words = job.project.project, sheet.messages
    current = info.revisions[-1] if info.revisions else None
    facts = {
        "number": info.number or "",
        "client": info.client,
        "location": info.location or (str(job["town"].value) if "town" in job.trace else None),
        "code": job.site.code.source.document if job.site else None,
        "revision": current.id if current else "",
        "date": sheet.date(current.date) if current else "",
    }
    running = [f"{words['head.number']} {info.number}"] if info.number else []
    running += [f"{words['label.revision']} {current.id}"] if current else []
    return TitleBlock(
        kind=words["head.kind"],
        subject=words["head.subject"],
        title=info.title,
        firm=info.firm or "",
        logo=logo(job),
        facts=[(words[f"head.{key}"], value) for key, value in facts.items() if value is not None],
        revisions=[(r.id, sheet.date(r.date), r.description or "") for r in info.revisions] or [("", "", "")],
        signatures=[
            (words[f"head.{key}"], getattr(info, key) or "")
            for key in ("prepared_by", "checked_by", "approved_by")
        ],
        running=" · ".join(running),
    )


def boxed_warnings(job: Calculation, sheet: Sheet, chapters: Mapping[str, Chapter]) -> dict[Text, Text]:
    """Each warning that only a chapter's box gives, with the title of that chapter."""
    recorded = {sheet.warning(caution) for caution in job.trace.warnings}
    return {
        block.text: chapter.title
        for chapter in chapters.values()
        for block in (*chapter.summary, *chapter.body, *chapter.annex)
        if isinstance(block, Note) and block.alert and block.text not in recorded
    }


def _doubtful_line(job: Calculation, sheet: Sheet, problem: Problem) -> Text:
    """A doubt about the project file, which names the quantity on that line where there is just one."""
    read = {step.quantity for step in job.trace if step.given and step.given.line == problem.line}
    what = ("(", *sheet.describe(read.pop()), ") ") if len(read) == 1 else ()
    return sheet.text("summary.file_warning", line=str(problem.line), what=what)


def summary(
    job: Calculation, sheet: Sheet, chapters: Mapping[str, Chapter], boxed: Mapping[Text, Text]
) -> Chapter:
    """The opening chapter: the main results, the structures' first; the warnings; what is not assessed."""
    blocks: list[Block] = []
    for name in sorted(chapters, key=lambda name: name != "structures"):
        if (chapter := chapters[name]).summary:
            blocks += [sheet.heading("word.text", level=4, text=chapter.title), *chapter.summary]
    blocks.append(sheet.heading("summary.warnings", level=4))
    warnings = [sheet.warning(caution) for caution in job.trace.warnings]
    warnings += [_doubtful_line(job, sheet, problem) for problem in job.project.warnings]
    blocks += [Note(f"{n}", text, alert=True) for n, text in enumerate(warnings, 1)]
    for title, count in Counter(boxed.values()).items():
        blocks.append(sheet.paragraph("summary.boxed_warnings", chapter=title, count=count))
    if not warnings and not boxed:
        blocks.append(sheet.paragraph("summary.no_warnings"))
    omitted = [item for chapter in chapters.values() for item in chapter.not_assessed]
    if "structures" not in chapters:
        omitted.insert(0, sheet.text("summary.not_assessed.loads"))
    omitted.append(sheet.text("summary.not_assessed.design"))
    blocks += [sheet.heading("summary.not_assessed", level=4), Bullets(list(dict.fromkeys(omitted)))]
    return Chapter(sheet.text("summary.title"), blocks)
