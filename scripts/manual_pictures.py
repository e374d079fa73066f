"""Write the manual's pictures, from the sheets of its own examples. Needs poppler's tools."""

import io
import re
import subprocess
import tempfile
from pathlib import Path

from PIL import Image, ImageOps

from reportgen import build, calculate, load
from reportgen.chapters.frame import compose
from reportgen.chapters.frame.assembly import ACCENT
from reportgen.chapters.project import Project, loads
from reportgen.document.blocks import Figure
from reportgen.document.inline import plain_text
from reportgen.writers.bitmap import png

ROOT = Path(__file__).resolve().parent.parent
DOCS = ROOT / "docs"
FIGURES = {
    "site": ("methods/site.md", "Profiles"),
    "towns": ("methods/towns.md", "Wind zones"),
    "building": ("methods/structures/building.md", "global external pressures"),
    "envelope": ("../projects/everyday/portal-shed.yaml", "regions of the envelope"),
    "roofs": ("methods/structures/roofs.md", "local zones"),
    "canopy": ("methods/structures/canopy.md", "the forces"),
    "canopy-zones": ("methods/structures/canopy.md", "plan of the zones"),
    "lean-to": ("methods/structures/lean-to.md", "porch"),
    "photovoltaic": ("methods/structures/photovoltaic.md", "strips"),
    "wall": ("methods/structures/wall.md", "fence"),
    "balustrade": ("methods/structures/balustrade.md", "glass"),
    "signboard": ("methods/structures/signboard.md", "sign"),
    "cylinder": ("methods/structures/cylinder.md", "stack"),
    "lattice": ("methods/structures/lattice.md", "mast"),
    "elements": ("methods/structures/elements.md", "scaffold"),
    "silo": ("methods/structures/silo.md", "tank"),
    "deck": ("methods/structures/deck.md", "viaduct"),
    "comfort": ("methods/dynamics.md", "ISO 10137"),
    "turbulence": ("methods/turbulence.md", "Normalised spectra"),
    "esdu": ("methods/esdu.md", "root-coherence against frequency"),
    "cross-spectra": ("methods/cross-spectra.md", "points of the matrix"),
    "histories": ("methods/histories.md", "simulated"),
    "models": ("methods/models.md", "Turbulence intensity"),
    "measurements": ("../projects/measured-wind.yaml", "Gumbel plot"),
    "frames": ("../projects/everyday/portal-shed.yaml", "on a frame"),
}
"""Each picture's project, or the page whose first example it is, and some words of the figure's caption."""
_DPI = 125
_WORD = re.compile(r'yMin="([\d.]+)"[^>]*>([^<]*)</word>')


def first_example(page: Path) -> str:
    """The first block of YAML on a page of the manual."""
    return page.read_text(encoding="utf-8").split("```yaml\n")[1].split("```")[0]


def figure(project: Project, caption: str) -> Image.Image:
    """The first figure of a project's English sheet whose caption holds these words."""
    blocks = compose(calculate(project), "en").blocks
    drawing = next(b.drawing for b in blocks if isinstance(b, Figure) and caption in plain_text(b.caption))
    size = round(drawing.width * _DPI / 25.4), round(drawing.height * _DPI / 25.4)
    return Image.open(io.BytesIO(png(drawing, ACCENT))).resize(size, Image.Resampling.LANCZOS)


def strip(pdf: Path, first: str, following: str) -> Image.Image:
    """The strip of a page from the line with the words `first` down to the next one with `following`."""
    boxes = subprocess.run(["pdftotext", "-bbox", pdf, "-"], capture_output=True, check=True).stdout.decode()
    for number, page in enumerate(boxes.split("<page ")[1:], 1):
        words = sorted(((float(top), word) for top, word in _WORD.findall(page)), key=lambda word: word[0])
        lines = {top: " ".join(word for level, word in words if level == top) for top, _ in words}
        top = next((level for level, line in lines.items() if first in line), None)
        ends = [level for level, line in lines.items() if top and level > top and following in line]
        if top and ends:
            command = ["pdftoppm", "-png", "-r", str(_DPI), "-f", str(number), "-l", str(number), str(pdf)]
            whole = Image.open(io.BytesIO(subprocess.run(command, capture_output=True, check=True).stdout))
            upper, lower = (round((level - 3) * _DPI / 72) for level in (top, ends[0]))
            return whole.crop((0, upper, whole.width, lower))
    raise LookupError(f"no page of {pdf.name} has {first!r} above {following!r}")


def save(name: str, picture: Image.Image) -> None:
    """Write a picture with an even margin, and with few colours so that its file is small."""
    picture = picture.convert("RGB")
    trimmed = ImageOps.expand(picture.crop(ImageOps.invert(picture).getbbox()), 12, "white")
    trimmed.quantize(96, Image.Quantize.MAXCOVERAGE).save(DOCS / "pictures" / f"{name}.png", optimize=True)


def main() -> None:
    """Write every picture into docs/pictures."""
    for name, (source, caption) in FIGURES.items():
        path = DOCS / source
        save(name, figure(loads(first_example(path)) if path.suffix == ".md" else load(path), caption))
    with tempfile.TemporaryDirectory() as folder:
        shed, revisions = Path(folder) / "shed.yaml", ROOT / "projects" / "revisions"
        shed.write_text(first_example(DOCS / "start.md"), encoding="utf-8")
        (sheet,) = build(shed, folder, formats="pdf").files
        save("summary", strip(sheet, "Summary of results", "Table 1.2"))
        save("steps", strip(sheet, "Exposure factor", "Loads on structures"))
        earlier, later = revisions / "tower-A.yaml", revisions / "tower-B.yaml"
        (sheet,) = build(later, folder, formats="pdf", language="en", previous=earlier).files
        save("changes", strip(sheet, "Changes", "Table 2.3"))


if __name__ == "__main__":
    main()
