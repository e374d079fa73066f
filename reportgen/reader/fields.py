'''Everything needed to declare a section of the project file.

A key is one ``Annotated[type, kind]``. The kind carries the unit, the range and the description, from which
the reader, its messages, the JSON Schema and ``docs/reference/keys.md`` all derive::

    class Mast(Section):
        """A guyed mast."""

        name: Annotated[str, Name("Name on the sheet")]
        type: Annotated[Literal["mast"], Tag("Kind of structure")]
        height: Annotated[Given[float], Number(units.LENGTH, HEIGHT, "Height of the top")]
        damping: Annotated[Given[float], Number(units.RATIO, DAMPING, "Damping ratio")] = Given(0.02)
        guys: Annotated[tuple[Given[float], ...], Numbers(units.LENGTH, HEIGHT, "Heights of the guys")] = ()
        antenna: Annotated[Dish | Panel | None, Part("What the mast carries")] = None

        @rule
        def guys_below_the_top(self) -> Problems:
            for guy in self.guys:
                if guy.value > self.height.value:
                    yield self.problem(guy, say("this guy is above the top; lower it, or raise height"))

        @job_rule
        def needs_heights(self, project: "Project") -> Problems:
            if not project.heights:
                yield project.problem("heights", say("this key is missing; a mast needs it"))

        def estimate_steps(self, project: "Project") -> int:
            return 20 * len(self.guys)

- ``| None`` goes inside the ``Annotated``. A key with no default is required. A default `Given` gets its key.
- Give every range both ends: ``1.125`` is refused as ambiguous wherever 1125 would be valid too.
- Rules run even when other keys were refused, so that all mistakes are listed at once. A rule stops quietly
  when it touches a refused value, so write one rule for each concern. ``self.has("key")`` is always safe.
- A description, like a message made by `say`, has its Italian in the folder's ``italian.yaml``.
- Paths count list items from 1. A key that is a Python keyword takes a trailing underscore (``from_``).
- `reportgen.chapters.common.keys` has `Point` and `Pair`.

=========================================  ==============================================================
Kind                                       Type
=========================================  ==============================================================
``Number(quantity, range, doc)``           ``Given[float]``
``Sourced(quantity, range, doc)``          ``Given[float]``, which must have a reason
``Integer(range, doc)``                    ``Given[int]``
``Choice(options, doc)``                   ``Given[str]``; options may map each to its other spellings
``Flag(doc)``                              ``Given[bool]``
``Words(doc)``, ``File(doc)``              ``Given[str]``
``Text``, ``Name``, ``Paragraphs``         ``str``; a `Name` is unique in its list
``Tag(doc, also={...})``                   ``Literal[...]``; under ``type`` it tells a union apart
``Numbers(quantity, range, doc, limit=)``  ``tuple[Given[float], ...]``; ``distinct=False`` allows repeats
``Choices(options, doc)``                  ``tuple[Given[str], ...]``
``Several(kind)``                          ``tuple[Given[...], ...]`` of any other input
``Part(doc)``                              a section or a union of them; ``always=True`` makes it if absent
``Parts(doc, limit=)``                     ``tuple[section or union, ...]``
=========================================  ==============================================================

A top-level section that is a list is declared as ``Masts = Annotated[tuple[Mast, ...], Parts("...")]``.
For a new kind of value, subclass `Input` and write ``parse``, ``takes`` and ``forms``.
'''

from reportgen.reader import units
from reportgen.reader.inputs import Choice, File, Flag, Input, Integer, Number, Sourced, Words
from reportgen.reader.lists import Choices, Numbers, Several
from reportgen.reader.parts import Lazy, Part, Parts, Tag
from reportgen.reader.section import Problems, Section, job_rule, rule
from reportgen.reader.texts import Colour, Date, Name, Paragraphs, Text
from reportgen.trace.given import Given, Range

__all__ = [
    "Choice",
    "Choices",
    "Colour",
    "Date",
    "File",
    "Flag",
    "Given",
    "Input",
    "Integer",
    "Lazy",
    "Name",
    "Number",
    "Numbers",
    "Paragraphs",
    "Part",
    "Parts",
    "Problems",
    "Range",
    "Section",
    "Several",
    "Sourced",
    "Tag",
    "Text",
    "Words",
    "job_rule",
    "rule",
    "units",
]
