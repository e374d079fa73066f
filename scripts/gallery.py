"""Write docs/gallery.md and its pictures from the examples that a project can start from."""

import io
from itertools import takewhile
from pathlib import Path

from PIL import Image

from reportgen import calculate
from reportgen.chapters.frame.assembly import ACCENT
from reportgen.document.inline import plain_text
from reportgen.jobs.app.views import drawings
from reportgen.jobs.examples import TITLES, example
from reportgen.review.words import place
from reportgen.writers.bitmap import png

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "docs" / "gallery.md"
HEAD = """# Gallery

<!-- Written by scripts/gallery.py. -->

Find the job that is nearest to yours, and start from it with your own town:

```sh
reportgen init house.yaml --example house --town Arezzo
```

The [app](tasks/app.md) offers the same pictures. The sizes are made up, and so is any coefficient whose
reason says that it is an example. Each job links to the page that has its method and its limits.
"""
_PIXELS_PER_MM = 5
_OWN_METHOD = {
    "house": ["structures/roofs"],
    "vault": ["structures/roofs"],
    "multi-span": ["structures/roofs"],
    "lean-to": ["structures/lean-to"],
    "roof-panels": ["structures/photovoltaic"],
    "ground-panels": ["structures/photovoltaic"],
    "terrace": ["structures/raised-and-given"],
}
"""The examples whose method is not on the page of their kind of structure."""


def _title(page: str) -> str:
    text = (PAGE.parent / "methods" / f"{page}.md").read_text(encoding="utf-8")
    return text.splitlines()[0].removeprefix("# ")


def entry(name: str) -> str:
    """One example: what it is, its picture, the lines that describe it, and its main results."""
    project = example(name)
    job, lines = calculate(project), project.text.splitlines()
    sheet, path = job.wording("en"), Path(project.file).relative_to(ROOT).as_posix()
    about = "\n".join(line[2:] for line in takewhile(lambda line: line.startswith("#"), lines))
    typed = "\n".join(filter(None, lines[lines.index("site:") :]))
    known = {"case": "design"}
    if len(structures := project.structures or ()) == 1:
        known["structure"] = structures[0].name
    steps = [job.site.headline()[-1]] if structures and job.site else []
    steps += list(job.results.values())[-1].headline()
    results = "\n".join(
        f"| {plain_text((*sheet.describe(step.quantity), *place(sheet, step.at, known)))} "
        f"| {plain_text(sheet.value(step))} |"
        for step in steps
    )
    kinds = dict.fromkeys(structure.type for structure in structures)
    pages = _OWN_METHOD.get(name) or [f"structures/{kind}" for kind in kinds] or ["site"]
    methods = "; ".join(f"[{_title(page)}](methods/{page}.md)" for page in pages)
    return (
        f"\n## {TITLES[name]}\n\n{about}\n\nStart with `--example {name}`, and read: {methods}.\n\n"
        f"![{TITLES[name]}](gallery/{name}.png)\n\n"
        f"```yaml\n{typed}\n```\n\n"
        f"| Result of [{name}.yaml](../{path}) | |\n|---|--:|\n{results}\n"
    )


def page() -> str:
    """The text of docs/gallery.md."""
    contents = " ·\n".join(f"[{title}](#{title.lower().replace(' ', '-')})" for title in TITLES.values())
    return f"{HEAD}\n{contents}\n" + "".join(map(entry, TITLES))


def write_picture(name: str) -> None:
    """Write the drawing of an example's first structure, or of its site."""
    drawing = drawings(calculate(example(name)), "en")[0]
    size = round(drawing.width * _PIXELS_PER_MM), round(drawing.height * _PIXELS_PER_MM)
    picture = Image.open(io.BytesIO(png(drawing, ACCENT))).convert("RGBA")
    on_white = Image.alpha_composite(Image.new("RGBA", picture.size, "white"), picture).convert("RGB")
    small = on_white.resize(size, Image.Resampling.LANCZOS).quantize(96, Image.Quantize.MAXCOVERAGE)
    small.save(PAGE.with_suffix("") / f"{name}.png", optimize=True)


if __name__ == "__main__":
    PAGE.with_suffix("").mkdir(exist_ok=True)
    for title in TITLES:
        write_picture(title)
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
