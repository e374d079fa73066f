"""The models' names as the sheet prints them."""

from collections.abc import Mapping

from reportgen.chapters.models.labels import label
from reportgen.document import Sheet, Text
from reportgen.document.inline import joined
from reportgen.document.notation import symbol
from reportgen.document.wording import Wording


def model_name(sheet: Wording, model: str) -> Text:
    """A model's name, or its label, in the sheet's language."""
    name = label(model)
    translated = name in sheet.messages.beside("model.log", "model.")
    return sheet.text(f"model.{name}") if translated else (name,)


def models_by_symbol(sheet: Sheet, models: Mapping[str, str | None]) -> Text:
    """``V, I_u: KSCE; G: from the intensity``, from each symbol's model."""
    symbols: dict[str, list[Text]] = {}
    for spelling, model in models.items():
        if model:
            symbols.setdefault(model, []).append((symbol(spelling),))
    return joined(
        ((*joined(some, ", "), ": ", *model_name(sheet, model)) for model, some in symbols.items()), "; "
    )
