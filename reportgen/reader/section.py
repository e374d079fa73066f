"""A group of keys, and the rules that tie them together."""

import copy
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from inspect import get_annotations
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Self, TypeVar, get_origin

from reportgen.errors import Problem, edited, joined, say
from reportgen.reader import keys
from reportgen.reader.kind import UNREAD, Json, Kind, Reading, found
from reportgen.reader.nodes import Keys, Node, Scalar, is_blank, join, shown
from reportgen.trace.given import Given

Problems = Iterator[Problem]
"""What a rule returns: it yields each `Problem` that it finds."""
_Rule = TypeVar("_Rule", bound=Callable[..., Iterable[Problem]])


def rule(method: _Rule) -> _Rule:
    """Mark a method of a `Section` that checks its keys against one another, and yields each `Problem`."""
    vars(method)["scope"] = "section"
    return method


def job_rule(method: _Rule) -> _Rule:
    """Mark a method of a `Section` that is given the whole project, and yields each `Problem` it finds."""
    vars(method)["scope"] = "job"
    return method


class Unread(Exception):
    """A rule asked for a value that was refused. The rule is dropped, as that mistake is already listed."""


class Key(NamedTuple):
    """One key of a section, as its class declares it."""

    attribute: str
    kind: Kind
    target: Any
    required: bool
    default: Any

    def request(self) -> str:
        """What to type, for the message that says that this key is missing."""
        doc = edited(say(self.kind.doc), _as_an_aside)
        return say("give {takes} ({doc})", takes=self.kind.takes(self.target), doc=doc)


def _as_an_aside(doc: str) -> str:
    doc = doc.split(". ")[0].rstrip(".")
    return doc[0].lower() + doc[1:] if doc[1:2].islower() or doc[1:2] == " " else doc


def _declared(section: type, attribute: str, annotation: Any) -> Key:
    kind = next((item for item in getattr(annotation, "__metadata__", ()) if isinstance(item, Kind)), None)
    if kind is None:
        raise TypeError(f"{section.__name__}.{attribute} must be Annotated[type, kind], None inside")
    required, default = attribute not in vars(section), vars(section).get(attribute)
    return Key(attribute, kind, annotation.__origin__, required, default)


class Section:
    """A frozen group of keys that remembers its place in the file. See `reportgen.reader.fields`."""

    # The place is held in slots, so that `vars(section)` has the keys alone.
    __slots__ = ("__dict__", "_blank", "_given", "_key", "_line", "_lines", "_nearest_line")
    _definitions: ClassVar[dict[str, Key]] = {}
    _key: str
    _line: int | None
    _nearest_line: int | None
    """Its line, or that of the section that leaves it out."""
    _lines: dict[str, int | None]
    _blank: frozenset[str]
    _given: frozenset[str]

    def __init_subclass__(cls, optional: Mapping[str, Kind] | None = None) -> None:
        """Collect the annotated keys. `optional` adds others, which are None unless the file gives them."""
        bases = [base for base in reversed(cls.__bases__) if issubclass(base, Section)]
        definitions = {name: key for base in bases for name, key in base._definitions.items()}
        for attribute, annotation in get_annotations(cls, eval_str=True).items():
            if attribute[0] != "_" and ClassVar not in (annotation, get_origin(annotation)):
                definitions[attribute.rstrip("_")] = key = _declared(cls, attribute, annotation)
                if not key.required:  # Left in the class, a default would stand in for a refused value.
                    delattr(cls, attribute)
        added = {name: Key(name, kind, Any, False, None) for name, kind in (optional or {}).items()}
        cls._definitions = definitions | added

    def __setattr__(self, name: str, value: Any) -> None:
        if name[0] != "_":
            setattr(self._as_model(), name, value)  # It raises the error of a frozen model.
        super().__setattr__(name, value)

    def __delattr__(self, name: str) -> None:
        delattr(self._as_model(), name)

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and other.__getstate__() == self.__getstate__()

    def __hash__(self) -> int:
        return hash(tuple(vars(self).values()))

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{k}={v!r}' for k, v in vars(self).items())})"

    def __iter__(self) -> Iterator[tuple[str, Any]]:
        return iter(vars(self).items())

    def model_copy(self, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> Self:
        """A copy with the values in `update`, which are not checked. Its text stays that of the file."""
        other = copy.deepcopy(self) if deep else copy.copy(self)
        vars(other).update(update or {})
        other._given = self._given | set(update or ())
        return other

    def model_dump(self, **options: Any) -> dict[str, Any]:
        """The values as nested dictionaries. It takes the options of pydantic's method of this name."""
        dumped: dict[str, Any] = self._as_model().model_dump(**options)
        return dumped

    def model_dump_json(self, **options: Any) -> str:
        """The values as JSON. It takes the options of pydantic's method of this name."""
        return str(self._as_model().model_dump_json(**options))

    @property
    def model_fields_set(self) -> set[str]:
        """The attributes that did not take their defaults."""
        return set(self._given)

    def _as_model(self) -> Any:
        from reportgen.reader.pydantic_twin import as_pydantic

        return as_pydantic(self)

    @property
    def key(self) -> str:
        """The section's path in the file, such as ``structures[1].roof``."""
        return self._key

    @property
    def line(self) -> int | None:
        """The line on which the section starts. None if the file leaves it out."""
        return self._line

    def line_of(self, name: str) -> int | None:
        """The line on which the file gives this key."""
        return self._lines.get(name)

    def has(self, name: str) -> bool:
        """Whether the file gives this key, rightly or wrongly."""
        return name in self._lines and name not in self._blank

    def problem(self, at: "str | Given[Any] | Section", message: str, file: str = "") -> Problem:
        """A problem with a value, a section, or a key of this section ("" for the section itself)."""
        if isinstance(at, str):
            return Problem(file, self._lines.get(at, self._nearest_line), join(self.key, at), message)
        return Problem(file, at.line or self._nearest_line, at.key, message)

    def missing(self, name: str) -> Problem:
        """The problem of a key that the other keys make necessary."""
        return self.problem(
            name, say("this key is missing; {request}", request=self.definitions()[name].request())
        )

    def within(self) -> "Iterator[Section]":
        """This section and all that the file puts inside it."""
        yield self
        for value in vars(self).values():
            for item in value if isinstance(value, tuple) else (value,):
                if isinstance(item, Section):
                    yield from item.within()

    def estimate_steps(self, project: Any) -> int:
        """At least how many steps this section adds to the trace, apart from the sections inside it."""
        return 0

    if not TYPE_CHECKING:

        def __getattr__(self, name):
            if any(key.attribute == name for key in self._definitions.values()):
                raise Unread(name)
            raise AttributeError(f"{type(self).__name__!r} object has no attribute {name!r}")

    @classmethod
    def definitions(cls) -> dict[str, Key]:
        """The keys by their spelling in the file, where ``from_`` is ``from``."""
        return cls._definitions

    @classmethod
    def walk(cls, path: str = "") -> "Iterator[tuple[str, type[Section]]]":
        """This section and all that may stand inside it, with their paths."""
        yield path, cls
        for name, key in cls.definitions().items():
            for suffix, section in key.kind.sections(key.target):
                yield from section.walk(join(path, name) + suffix)

    @classmethod
    def takes_key(cls, name: str) -> bool:
        """Whether the section has a key of this name, however that is cased and spaced."""
        return name in cls.definitions() or keys.squash(name[:100]) in map(keys.squash, cls.definitions())

    @classmethod
    def homes(cls, name: str) -> list[str]:
        """The paths of the sections that have a key of this name."""
        paths = (path for path, inner in cls.walk() if inner.takes_key(name))
        return list(dict.fromkeys(path.replace("[]", "") for path in paths))

    @classmethod
    def json_schema(cls) -> Json:
        """What may be typed in the section, as JSON Schema."""
        properties = {}
        required = []
        for name, key in cls.definitions().items():
            schema = key.kind.schema(key.target)
            if key.required and not key.kind.always:
                required.append(name)
            elif "null" not in schema.get("type", ()):
                schema = {"anyOf": [*schema.get("anyOf", [schema]), {"type": "null"}]}
            description = f"{key.kind.doc.rstrip('.')}. Takes {key.kind.takes(key.target)}."
            properties[name] = {"description": description, **schema}
            if key.default not in (None, (), {}):
                properties[name]["default"] = bare(key.default)
        # Editors offer the usual spellings; the patterns let the others pass, as the reader does.
        others = {keys.any_spelling(name, exact=False): True for name in properties}
        return {
            "type": "object" if required else ["object", "null"],
            "properties": properties,
            "patternProperties": others,
            "additionalProperties": False,
            **({"allOf": [_required_schema(name) for name in required]} if required else {}),
        }

    @classmethod
    def read(cls, node: Node, reading: Reading) -> Self:
        """Read a node as this section, less any refused values; `UNREAD` if it is no group of keys."""
        definitions = cls.definitions()
        if is_blank(node):
            node = Keys(line=node.line, key=node.key)
        if not isinstance(node, Keys):
            unread: Self = reading.refuse(node, _not_a_group_message(node, definitions))
            return unread
        nodes, lines = keys.match(node, definitions, reading)
        given: dict[str, Node] = {}
        absent = set()
        for name, key in definitions.items():
            child = nodes.get(name)
            if child is UNREAD or (
                child and not key.kind.is_absent(child, required=key.required, reading=reading)
            ):
                given[key.attribute] = child
                continue
            absent.add(name)
            place = Keys(line=lines.get(name, node.line), key=join(node.key, name))
            if key.kind.always:
                given[key.attribute] = replace(place, implied=True)
            elif key.required:
                request = key.request()
                message = (
                    say("this key has no value; {request}", request=request)
                    if child
                    else say("this key is missing; {request}", request=request)
                )
                given[key.attribute] = reading.refuse(place, message)
        section = cls()
        section._given = frozenset(given)
        section._key, section._nearest_line, section._lines = node.key, node.line, lines
        section._line = None if node.implied else node.line
        section._blank = frozenset(absent & lines.keys())
        for name, key in definitions.items():
            if key.attribute not in given:
                vars(section)[key.attribute] = _with_key(key.default, join(node.key, name))
            elif (child := given[key.attribute]) is not UNREAD:
                value = key.kind.read(child, key.target, reading)
                if value is not UNREAD:
                    vars(section)[key.attribute] = value
        reading.sections.append(section)
        section.apply_rules("section", reading)
        return section

    def apply_rules(self, scope: str, reading: Reading, *arguments: Any) -> None:
        """Run the rules of one scope, ``section`` or ``job``, and tell `reading` their problems."""
        classes = [base for base in reversed(type(self).__mro__) if issubclass(base, Section)]
        for member in {name: value for base in classes for name, value in vars(base).items()}.values():
            if callable(member) and getattr(member, "scope", None) == scope:
                try:
                    for problem in member(self, *arguments):
                        reading.problems.append(replace(problem, file=reading.file))
                except Unread:
                    continue


def _required_schema(name: str) -> Json:
    other = {"not": {"propertyNames": {"not": {"pattern": keys.any_spelling(name)}}}}
    return {"if": other, "else": {"required": [name]}}


def _not_a_group_message(node: Node, names: Iterable[str]) -> str:
    if isinstance(node, Scalar) and (tight := keys.KEY_WITHOUT_SPACE.match(node.text)):
        return say(
            "a key is followed by a colon and a space; write {tight}: {tight_2}",
            tight=shown(tight[1]),
            tight_2=shown(tight[2].split()[0]),
        )
    return say(
        "{node} stands where keys are expected; write them as key: value, from {names}",
        node=found(node),
        names=joined(names),
    )


def _with_key(default: Any, key: str) -> Any:
    if isinstance(default, tuple):
        return tuple(_with_key(item, key) for item in default)
    return replace(default, key=key) if isinstance(default, Given) else default


def bare(default: Any) -> Any:
    """A default as it would be typed."""
    if isinstance(default, tuple):
        return [bare(item) for item in default]
    return default.value if isinstance(default, Given) else default
