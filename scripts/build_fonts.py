"""Cut the packaged fonts from STIX Two, and measure them.

python scripts/build_fonts.py FOLDER    (FOLDER holds STIXTwoText-*.otf and STIXTwoMath-Regular.otf)
"""

import json
import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

FONTS = Path(__file__).resolve().parent.parent / "templates" / "fonts"
TEXT = "20-7e,a0-17f,218-21b,370-3ce,3d1,3d5,3f5,400-45f"
TEXT += ",2002-2027,202f-203a,2044,2070-208e,20ac,2113,2116,2122,2126,2212"
SIGNS = "2002-200a,2032-2034,2190-2195,21d2,2202,2205-2206,2211-221e,222b,2248,2260-2265"
SIGNS += ",22c5,2300,2308-230b,25a1,2713"
MATHEMATICS = f"20-7e,a0-ff,391-3c9,3d1,3d5,3f5,2010-2027,210e,1d434-1d467,1d6e2-1d71b,{SIGNS}"


def cut(
    source: Path, characters: str, target: str, features: list[str], drop: tuple[str, ...] = ()
) -> TTFont:
    """Save a font as `target`, with only these ranges of characters and these OpenType features."""
    options = subset.Options(layout_features=features, hinting=False, name_IDs=["*"], notdef_outline=True)
    options.drop_tables += drop
    font = TTFont(source, recalcTimestamp=False)
    cutter = subset.Subsetter(options)
    cutter.populate(unicodes=subset.parse_unicodes(characters))
    cutter.subset(font)
    font.flavor = "woff2" if target.endswith("woff2") else None
    font.save(FONTS / target)
    return font


def advances(font: TTFont) -> dict[str, int]:
    """The width of each character of a font, in the font's own units."""
    return {chr(code): font["hmtx"][name][0] for code, name in sorted(font.getBestCmap().items())}


def main(folder: Path) -> None:
    """Write the packaged fonts and their metrics from the STIX Two files in `folder`."""
    mathematics = folder / "STIXTwoMath-Regular.otf"
    cut(mathematics, MATHEMATICS, "math.otf", ["ssty", "kern"])
    # Pango sets a space in the font of the sign before it, whether or not that font has one.
    signs = advances(cut(FONTS / "math.otf", f"20,a0,{SIGNS}", "signs.woff2", [], drop=("MATH",)))
    metrics = {}
    for face in ("regular", "italic", "bold"):
        # No ligatures, so that every word can be searched for.
        for suffix in ("otf", "woff2"):
            font = cut(folder / f"STIXTwoText-{face.title()}.otf", TEXT, f"{face}.{suffix}", ["kern"])
        metrics[face] = signs | advances(font)
    (FONTS / "metrics.json").write_text(
        json.dumps(metrics, ensure_ascii=False, separators=(",", ":")), "utf-8"
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
