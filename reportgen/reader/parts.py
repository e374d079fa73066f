"""Keys that hold sections: one, or a list of them."""

import importlib
from dataclasses import replace
from typing import Annotated, Any, get_args, get_origin

from reportgen import limits
from reportgen.errors import joined, say
from reportgen.reader import keys, other_words
from reportgen.reader.inputs import Choice
from reportgen.reader.kind import UNREAD, Json, Kind, Reading
from reportgen.reader.lists import items_of
from reportgen.reader.nodes import Keys, Node, Scalar, is_blank, join, shown
from reportgen.reader.section import Section
from reportgen.reader.texts import Name


def _sections_in(target: Any) -> list[type[Section]]:
    """The section classes named anywhere in a type."""
    if isinstance(target, type) and get_origin(target) is None:
        return [target] if issubclass(target, Section) else []
    return [section for argument in get_args(target) for section in _sections_in(argument)]


class Tag(Kind):
    """A key that takes a value of its annotated ``Literal``, and gives it as a ``str``.

    Under the key ``type`` it tells the sections of a union apart. `doc` describes the key, and `also` maps a
    value to its other spellings. Any other text is refused.
    """

    def __init__(self, doc: str, *, also: dict[str, tuple[str, ...]] | None = None) -> None:
        self.doc, self.also = doc, also or {}

    def options(self, target: Any) -> dict[str, tuple[str, ...]]:
        """Each value of the ``Literal``, with its other spellings."""
        if isinstance(target, str):
            return {target: self.also.get(target, ())}
        return {name: others for inner in get_args(target) for name, others in self.options(inner).items()}

    def read(self, node: Node, target: Any, reading: Reading) -> Any:
        """Read the value in its usual spelling, or refuse the node and give `UNREAD`."""
        given = Choice(self.options(target), self.doc).read(node, target, reading)
        return given if given is UNREAD else given.value

    def takes(self, target: Any) -> str:
        """The values of the ``Literal``, in words."""
        return Choice(self.options(target), self.doc).takes(target)

    def schema(self, target: Any) -> Json:
        """The JSON Schema of the values of the ``Literal``."""
        return Choice(self.options(target), self.doc).schema(target)


def tags(section: type[Section]) -> dict[str, tuple[str, ...]]:
    """The values of a section's ``type`` key, with their other spellings."""
    key = section.definitions().get("type")
    return key.kind.options(key.target) if key and isinstance(key.kind, Tag) else {}


class Part(Kind):
    """A key that holds one section, of the annotated class or of one class of the annotated union.

    A union is told apart by its `Tag`, and ``flat`` is short for ``{type: flat}``; an unknown type is
    refused. `doc` describes the key. With `always`, an absent key is read as an empty section.
    """

    def __init__(self, doc: str, *, always: bool = False) -> None:
        self.doc, self.always = doc, always

    def is_absent(self, node: Node, *, required: bool, reading: Reading) -> bool:
        """Answer no: a key with nothing after it is read as an empty section."""
        return False

    def read(self, node: Node, target: Any, reading: Reading) -> Any:
        """Read the section, choosing its class by ``type`` where there are several."""
        sections = _sections_in(target)
        if isinstance(node, Scalar) and not node.blank and tags(sections[0]):
            node = Keys(line=node.line, key=node.key, entries=((Scalar(line=node.line, text="type"), node),))
        section = sections[0] if len(sections) == 1 else self._choose(node, sections, reading)
        if section is UNREAD:
            return UNREAD
        return section.read(_without_keys_of_others(node, section, sections, reading), reading)

    def _choose(self, node: Node, sections: list[type[Section]], reading: Reading) -> Any:
        choice = Choice({tag: others for section in sections for tag, others in tags(section).items()}, "")
        entries = (*node.entries, *node.inherited) if isinstance(node, Keys) else ()
        typed = next((value for name, value in entries if keys.squash(name.text) == "type"), None)
        place = join(node.key, "type")
        if typed is None or is_blank(typed):
            default = next((section for section in sections if section.definitions()["type"].default), None)
            message = say("this key is missing; give {takes}", takes=choice.takes(str))
            return default or reading.refuse(replace(node, key=place), message)
        types = [tag for section in sections for tag in tags(section)]
        if isinstance(typed, Scalar) and (remark := other_words.instead_of_type(typed.text, types)):
            return reading.refuse(replace(typed, key=place), remark)
        tag = choice.read(replace(typed, key=place), str, reading)
        return tag if tag is UNREAD else next(section for section in sections if tag.value in tags(section))

    def takes(self, target: Any) -> str:
        """The types of the union, or the keys that the one section needs, in words."""
        sections = _sections_in(target)
        if len(sections) > 1:
            types = Choice([tag for section in sections for tag in tags(section)], "").takes(str)
            return say("a group of keys whose type is {types}", types=types)
        needed = [name for name, key in sections[0].definitions().items() if key.required]
        return (
            say("a group of keys with {needed}", needed=joined(needed)) if needed else say("a group of keys")
        )

    def schema(self, target: Any) -> Json:
        """The JSON Schema of each section that may stand here, and of the short forms."""
        sections = _sections_in(target)
        forms = [section.json_schema() for section in sections]
        if short := {tag: others for section in sections for tag, others in tags(section).items()}:
            forms += Choice(short, "").forms()
        return forms[0] if len(forms) == 1 else {"anyOf": forms}

    def sections(self, target: Any) -> list[tuple[str, type[Section]]]:
        """The classes that may stand here. They add nothing to the path."""
        return [("", section) for section in _sections_in(target)]


def _without_keys_of_others(
    node: Node, section: type[Section], union: list[type[Section]], reading: Reading
) -> Node:
    """Refuse the keys that belong to another type of the union, such as the pitch of a flat roof."""
    if len(union) == 1 or not isinstance(node, Keys):
        return node
    entries = []
    for name, value in node.entries:
        owners = [other for other in union if other.takes_key(name.text)]
        if section in owners or not owners:
            entries.append((name, value))
        elif other_words.difference(name.text, set(section.definitions())):
            entries.append((name, value))  # It gets a better remark as an unknown key.
        else:
            types = joined((tag for owner in owners for tag in tags(owner)), say(" or "))
            own = joined(tags(section), say(" or "))
            message = say(
                "this key does not go with type {own}; remove it, or give type {types}", own=own, types=types
            )
            reading.refuse(replace(name, key=join(node.key, shown(name.text))), message)
    return replace(node, entries=tuple(entries))


class Parts(Kind):
    """A key that holds a list of sections, each read as by `Part`, and gives them as a tuple.

    One alone stands for a list of one. `doc` describes the key. More than `limit` sections are refused, and
    so are two with the same `Name`.
    """

    def __init__(self, doc: str, *, limit: int = limits.ITEMS) -> None:
        self.doc, self.limit, self.part = doc, limit, Part(doc)

    def is_absent(self, node: Node, *, required: bool, reading: Reading) -> bool:
        """An empty list counts as left out, as a key with nothing after it does."""
        return is_blank(node) or not items_of(node)

    def read(self, node: Node, target: Any, reading: Reading) -> Any:
        """Read each section of the list, and refuse names that are used twice."""
        items = items_of(node)
        if len(items) > self.limit:
            return reading.refuse(
                node,
                say("the list has {count} items; the limit is {limit}", count=len(items), limit=self.limit),
            )
        sections = [self.part.read(item, target, reading) for item in items]
        _refuse_equal_names([section for section in sections if section is not UNREAD], reading)
        return UNREAD if any(section is UNREAD for section in sections) else tuple(sections)

    def takes(self, target: Any) -> str:
        """The list, its limit and what each section needs, in words."""
        return say("a list of up to {limit}, each {takes}", limit=self.limit, takes=self.part.takes(target))

    def schema(self, target: Any) -> Json:
        """The JSON Schema of the list, or of one section alone."""
        item = self.part.schema(target)
        items = {"anyOf": [*item.get("anyOf", [item]), {"type": "null"}]}
        return {
            "anyOf": [{"type": "array", "items": items, "maxItems": self.limit}, *item.get("anyOf", [item])]
        }

    def sections(self, target: Any) -> list[tuple[str, type[Section]]]:
        """The classes that may be items. They add ``[]`` to the path."""
        return [("[]", section) for section in _sections_in(target)]


def _refuse_equal_names(sections: list[Section], reading: Reading) -> None:
    # Names go into file names, which on Windows and macOS do not differ by case.
    seen: dict[tuple[str, str], Section] = {}
    for section in sections:
        for name, key in section.definitions().items():
            value = vars(section).get(key.attribute)
            if isinstance(key.kind, Name) and value:
                first = seen.setdefault((name, value.casefold()), section)
                if first is not section:
                    line = first.problem(name, "").line
                    message = say(
                        "{value} is already used on line {line}; give each its own {name}",
                        value=shown(value),
                        line=line,
                        name=name,
                    )
                    reading.problems.append(section.problem(name, message, reading.file))


class Lazy(Kind):
    """A key that holds a section whose module is imported only by the jobs that use it.

    `name` is a section, a tuple of sections or an ``Annotated`` type in `module`. `doc` and `always` are as
    for `Part`.
    """

    def __init__(self, module: str, name: str, doc: str, *, always: bool = False) -> None:
        self.module, self.name, self.doc, self.always = module, name, doc, always

    def _resolve(self) -> tuple[Kind, Any]:
        target = getattr(importlib.import_module(self.module), self.name)
        if get_origin(target) is Annotated:
            target, kind = get_args(target)
            return kind, target
        return (Parts if get_origin(target) is tuple else Part)(self.doc), target

    def is_absent(self, node: Node, *, required: bool, reading: Reading) -> bool:
        """Import the section, and say whether its key counts as left out."""
        return self._resolve()[0].is_absent(node, required=required, reading=reading)

    def read(self, node: Node, target: Any, reading: Reading) -> Any:
        """Import the section, and read the node as it."""
        kind, target = self._resolve()
        return kind.read(node, target, reading)

    def takes(self, target: Any) -> str:
        """Import the section, and say in words what it takes."""
        kind, target = self._resolve()
        return kind.takes(target)

    def schema(self, target: Any) -> Json:
        """Import the section, and give its JSON Schema."""
        kind, target = self._resolve()
        return kind.schema(target)

    def sections(self, target: Any) -> list[tuple[str, type[Section]]]:
        """Import the section, and list the classes that may stand under its key."""
        kind, target = self._resolve()
        return kind.sections(target)
