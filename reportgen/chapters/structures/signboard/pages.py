"""The pages of a signboard."""

from reportgen.chapters.structures.shared.case_tables import case_blocks
from reportgen.chapters.structures.shared.elements.pages import attachment_blocks, base_blocks
from reportgen.chapters.structures.shared.pages import Pages
from reportgen.chapters.structures.signboard.calculation import SignboardLoads
from reportgen.chapters.structures.signboard.drawing import signboard_drawing, summary_drawing
from reportgen.document import Block


def _forces(pages: Pages, loads: SignboardLoads) -> list[Block]:
    """The force on the board with its moments, and then any attachments with the sums."""
    if not (laden := loads.laden):
        return [*pages.worked(loads.V, loads.eccentricity, loads.M, loads.M_t)]
    assert laden.sums.base.shaft
    return [
        *pages.worked(*laden.sums.base.shaft, loads.eccentricity, laden.board_torque),
        *attachment_blocks(pages, laden.sums.elements),
        *base_blocks(pages, laden.sums),
        *pages.worked(laden.M_t),
    ]


def write(pages: Pages, loads: SignboardLoads) -> None:
    """Add the signboard's working and summary to the chapter."""
    pages.chapter.body += [
        *pages.opening("signboard"),
        pages.paragraph("signboard.shape", None, **loads.given),
        *pages.worked(loads.board, loads.c_F, loads.centre.z_e),
        pages.paragraph("peak_pressure", q_p=loads.centre.q_p),
        *pages.dynamic_factor(loads.factor),
        *pages.worked_once(loads.lever),
        *_forces(pages, loads),
        *pages.in_full(pages.figure("signboard", signboard_drawing(pages.sheet, loads))),
        *([pages.heading("cases", 3)] if loads.laden else ()),
        *case_blocks(pages, loads.named_cases, "axes.signboard"),
    ]
    pages.chapter.summary.append(pages.figure("signboard", summary_drawing(pages.sheet, loads)))
    row = [loads.factor.c_d, loads.V, loads.eccentricity, loads.M, loads.M_t]
    columns = [None, "shear", None, "moment"]
    pages.export(pages.summary([row], [*columns, "torque"], loads.centre))
    pages.chapter.summary.append(pages.summary([row], [*columns, "either_torque"], loads.centre))
    words = "summary.board_laden" if loads.laden else "summary.board_alone"
    pages.chapter.summary.append(pages.paragraph(words, z=loads.lever))
    pages.not_assessed("signboard.laden" if loads.laden else "signboard")
