"""The form, as data for the page. It comes from the keys' definitions, so a new key needs no work here."""

import inspect
import re
from functools import cache
from typing import Any

from reportgen.chapters.project import Project
from reportgen.document.messages import Messages
from reportgen.errors import say, translated
from reportgen.jobs.app import gallery
from reportgen.jobs.app.words import words
from reportgen.reader.fields import (
    Choice,
    File,
    Integer,
    Number,
    Numbers,
    Paragraphs,
    Section,
    Several,
    Sourced,
    Tag,
    Text,
    units,
)
from reportgen.reader.inputs import Input
from reportgen.reader.kind import Json, Kind
from reportgen.reader.parts import tags
from reportgen.reader.section import Key, bare

_FEW_KEYS = 10
_LONGEST_LABEL = 48
_LONGEST_OPTION = 90


@cache
def form(language: str) -> list[Json]:
    """A field for each key of the project file, with those of its sections inside it, in ``it`` or ``en``."""
    return _FormMaker(language).fields(Project)


@cache
def _everyday_keys() -> dict[type[Section], list[str]]:
    """The keys that the gallery's projects give, in their order. Other optional keys are folded away."""
    found: dict[type[Section], list[str]] = {}
    for entry in gallery.entries().values():
        for section in entry.within():
            given = sorted(
                filter(section.has, section.definitions()), key=lambda name: section.line_of(name) or 0
            )
            found[type(section)] = list(dict.fromkeys([*found.get(type(section), ()), *given]))
    return found


class _FormMaker:
    def __init__(self, language: str) -> None:
        self.language, self.words, self.sheet_words = language, words(language), dict(Messages(language))
        self.values: dict[str, dict[str, str]] = {}
        """The sheet's words for the values of each step."""
        for key, text in self.sheet_words.items():
            if key.startswith("value."):
                step, _, value = key.rpartition(".")
                self.values.setdefault(step, {})[value] = text

    def fields(self, section: type[Section], under: str = "") -> list[Json]:
        """The fields of a section that stands `under` a key."""
        keys = section.definitions()
        # A plain text, such as the client, leaves a gap on the sheet if it is overlooked.
        needed = (name for name, key in keys.items() if key.required or type(key.kind) is Text)
        # What is peculiar to a section comes before the keys that it shares with others.
        own = [name for name, key in keys.items() if key.attribute in inspect.get_annotations(section)]
        everyday = [*_everyday_keys().get(section, ()), *needed]
        if section not in _everyday_keys() and len(own) <= _FEW_KEYS:  # Nothing is known to be rare.
            everyday += own
        names = dict.fromkeys([*everyday, *own, *keys])
        return [self._field(name, keys[name], under) | {"folded": name not in everyday} for name in names]

    def _field(self, name: str, key: Key, under: str) -> Json:
        doc = translated(say(key.kind.doc), self.language).rstrip(".")
        takes = translated(key.kind.takes(key.target), self.language)
        field = {
            "key": name,
            "label": self.words.get(f"label.{under}.{name}")
            or self.words.get(f"label.{name}")
            or _label(doc),
            "help": f"{doc}." if key.kind.sections(key.target) else f"{doc}. {takes[0].upper()}{takes[1:]}.",
            "required": key.required and not key.kind.always,
            "always": key.kind.always,
            "refused": key.kind.doc.startswith("Refused"),
            "needsReason": isinstance(key.kind, Sourced),
            "fixed": isinstance(key.kind, Integer) and key.kind.valid.low == key.kind.valid.high,
            "default": _as_typed(bare(key.default)),
        }
        # A type's words depend on what it is the type of: an open roof, or an open barrier.
        return field | self._control(under if name == "type" else name, key.kind, key.target)

    def _control(self, name: str, kind: Kind, target: Any) -> Json:
        if inside := kind.sections(target):
            variants = [self._variant(section, name) for _, section in inside]
            if len(variants) > 1 and not all(variant["types"] for variant in variants):
                variants = [_merged(variants)]
            return {"control": "sections" if inside[0][0] else "section", "variants": variants}
        if isinstance(kind, Several):
            item = self._control(name, kind.item, target)
            several = "checks" if item["control"] == "choice" and kind.distinct else "list"
            return {"control": several, "item": item, "ranges": isinstance(kind, Numbers), "reasoned": True}
        control: Json = {"control": "text", "reasoned": isinstance(kind, Input)}
        if isinstance(kind, Tag):
            control |= self._choice(name, Choice(kind.options(target), ""))
        elif isinstance(kind, Choice):
            control |= self._choice(name, kind)
        elif isinstance(kind, Number):
            unit = self.sheet_words["word.years"] if kind.quantity is units.YEARS else kind.quantity.unit
            control |= {"control": "number", "unit": "" if kind.unit_needed else unit}
        elif type(kind) is Text:
            control["control"] = "line"
        elif isinstance(kind, Paragraphs):
            control["control"] = "paragraphs"
        elif isinstance(kind, File):
            control["control"] = "file"
        elif name == "municipality":
            control["control"] = "town"
        return control

    def _choice(self, name: str, kind: Choice) -> Json:
        printed = self._printed_options(name, kind.options)
        options = [
            {
                "value": option,
                "label": self._option(name, option, printed.get(option, "")),
                "spellings": [spelling for spelling, meant in kind.spellings.items() if meant == option],
            }
            for option in kind.options
        ]
        return {"control": "choice", "options": options}

    def _printed_options(self, name: str, options: list[str]) -> dict[str, str]:
        """The sheet's words for a key's options: of a step of its name, or of the one that has them all."""
        named = [words for step, words in self.values.items() if step.endswith(name)]
        alike = [words for words in self.values.values() if words.keys() >= set(options)]
        found = [*named, *(alike if len(alike) == 1 and options[1:] else [])]
        return {option: text for words in reversed(found) for option, text in words.items()}

    def _option(self, name: str, option: str, printed: str) -> str:
        """An option in the app's or the sheet's words for this key, in general words, or as it is typed."""
        if name == "roughness_class" and (ground := self.sheet_words.get(f"roughness.{option}")):
            return f"{option} – {ground}"
        is_plain = len(printed) <= _LONGEST_OPTION and not re.search(r"[${*]", printed)
        own, general = (self.words.get(f"option.{key}") for key in (f"{name}.{option}", option))
        typed = option if option[1:2] == "_" else option.replace("_", " ")  # A symbol, as c_pe, stays.
        return own or (printed if is_plain else "") or general or typed

    def _variant(self, section: type[Section], under: str) -> Json:
        is_default = bool(tags(section) and section.definitions()["type"].default)
        return {"types": list(tags(section)), "default": is_default, "fields": self.fields(section, under)}


def _merged(variants: list[Json]) -> Json:
    """One section with the keys of all, for a union that is told apart by its keys and not by a type."""
    fields = [field for variant in variants for field in variant["fields"]]
    by_key = {field["key"]: field for field in fields}
    if types := [option for field in fields if field["key"] == "type" for option in field["options"]]:
        by_key["type"] = by_key["type"] | {"options": types}
    return {"types": [], "default": False, "fields": list(by_key.values())}


def _label(doc: str) -> str:
    """A description's first sentence, or its first clause if that is long."""
    sentence = re.split(r"\. |[;:] |, (?:such as|come|ad esempio|per esempio) ", doc)[0]
    return sentence if len(sentence) <= _LONGEST_LABEL else sentence.split(", ")[0]


def _as_typed(default: Any) -> Any:
    if isinstance(default, list):
        return [_as_typed(item) for item in default]
    if isinstance(default, bool):
        return str(default).lower()
    if isinstance(default, int | float):
        return f"{default:g}"
    return default if isinstance(default, str) else ""
