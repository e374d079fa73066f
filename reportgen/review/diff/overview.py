"""The changes as a person wants them: the inputs, the figures of the summary, and then the rest.

Here a step is matched by the part that it plays, and not by its id. Between two releases, the causes are
traced through this release's calculation of both projects, so that what a release added is no one's cause.
The values are always those that were issued.
"""

from collections.abc import Iterable
from dataclasses import replace
from enum import Enum

from reportgen.chapters.job import Calculation
from reportgen.methods.loads import applied, statics
from reportgen.review.diff.causes import trace_causes, warnings_not_in
from reportgen.review.diff.changes import Change, ChangeLists, by_cause, by_name, largest_moves
from reportgen.review.diff.counterparts import at_moved_places, one_to_one, paired_figures, renamed
from reportgen.review.recalculated import Recalculated, SummaryFigure
from reportgen.stored.steps import StoredStep, StoredTrace
from reportgen.stored.traces import FITTING, close
from reportgen.trace.roles import Role

_ALWAYS_FINAL = ("q_p", "base_shear", "load.M")
"""Results that an engineer carries away, though other steps use them too."""
_DATUM_LINES = (statics.GROUND.result.name, applied.ORIGIN.result.name)
"""The summary measures its extents from these, which are no results."""


class Fate(Enum):
    """What became of a figure of the summary, in the order in which they are listed."""

    MOVED = "moved"
    ADDED = "added"
    REMOVED = "removed"
    UNCHANGED = "unchanged"
    OF_RELEASE = "of_release"


class Overview:
    """What `changes` amount to. `job` is the new trace's calculation, if that is at hand."""

    def __init__(self, changes: ChangeLists, language: str, job: Calculation | None = None) -> None:
        self.changes = changes
        self.old, self.new = Recalculated(changes.before), Recalculated(changes.after, job)
        old, new = changes.before, changes.after
        self._two_releases = False
        if old.generator != new.generator and self.old.job and self.new.job:
            self._two_releases = True
            old, new = StoredTrace(self.old.job.record), StoredTrace(self.new.job.record)
        self._moved = at_moved_places(old, new)
        new_ids = one_to_one(old, new, self._moved)
        self._old_ids = {id: was for was, id in new_ids.items()}
        same = not new_ids and not self._two_releases
        traced = changes if same else trace_causes(ChangeLists(renamed(old, new_ids), new))
        self._traced = {c.id: c for c in (*traced.results, *traced.decisions, *traced.added)}
        self._by_id = {change.id: change for change in (*changes.results, *changes.decisions)}
        self._causes: dict[tuple[Change, ...], tuple[Change, ...]] = {}

        self.inputs = traced.inputs
        self.added = [change for change in traced.added if change.id in changes.after.steps]
        self.removed = [change for change in traced.removed if change.id in changes.before.steps]
        explained = {*new_ids, *self._old_ids, *(change.id for change in (*self.added, *self.removed))}
        self.of_release = [c for c in (*changes.added, *changes.removed) if c.id not in explained]
        """The steps that only one of the two releases records."""
        self._of_release = {change.id for change in self.of_release}
        self.formulas = [c for c in changes.formulas if not self._two_releases or self._is_reworked(c)]
        earlier = renamed(changes.before, new_ids).warnings
        self.warnings_added = warnings_not_in(changes.after.warnings, earlier)
        self.warnings_removed = warnings_not_in(earlier, changes.after.warnings)
        moved = self._moved_steps()
        self.decisions = [change for change in moved if change.latest.kind == "decision"]
        results = [change for change in moved if change.latest.kind != "decision"]
        self.figures = self._summary(language)
        """Every figure of the summary, whether it moved or not; or else the final results."""
        self.has_summary = bool(self.figures)
        self.figures = self.figures or self._final(results)
        listed = {change.id for change in self.figures}
        self.intermediate = [change for change in results if change.id not in listed]

    def fate(self, figure: Change) -> Fate:
        """What became of a figure."""
        if figure.before and figure.after:
            return Fate.MOVED if figure.causes or self._differs(figure) else Fate.UNCHANGED
        if figure.id in self._of_release or (not figure.before and figure.id in self._old_ids):
            return Fate.OF_RELEASE
        return Fate.ADDED if figure.after else Fate.REMOVED

    def figure_groups(self) -> list[tuple[Fate, list[Change]]]:
        """The figures by their fate, and those that moved by their cause, the commonest cause first."""
        groups = []
        for fate in Fate:
            if alike := [figure for figure in self.figures if self.fate(figure) is fate]:
                parts = sorted(by_cause(alike), key=len, reverse=True) if fate is Fate.MOVED else [alike]
                groups += [(fate, part) for part in parts]
        return groups

    def largest_intermediate(self, count: int) -> list[Change]:
        """The largest move of each of `count` quantities, which are those that the figures rest on first."""
        steps, level = self.changes.after.steps, {change.id for change in self.figures if change.after}
        distance: dict[str, int] = {}
        for away in range(len(steps)):
            distance |= dict.fromkeys(level, away)
            if not (level := {id for one in level for id in steps[one].uses.values() if id not in distance}):
                break
        own = (change for change in self.intermediate if change.latest.role is Role.VALUE)
        shown = {change.latest.name for change in self.figures}
        groups = [same for same in by_name(own) if same[0].latest.name not in shown] or by_name(
            self.intermediate
        )
        groups.sort(key=lambda same: min(distance.get(change.id, len(steps)) for change in same))
        chosen = {largest_moves(same, 1)[0] for same in groups[:count]}
        return [change for change in self.intermediate if change in chosen]

    @staticmethod
    def _differs(change: Change) -> bool:
        return not close(*change.values, FITTING)

    def _is_reworked(self, change: Change) -> bool:
        """Whether this release works a step otherwise than one of the two traces did, for the same inputs."""
        for side in (self.old, self.new):
            ours = side.steps.get(change.id)
            expression = ours.formula.expression if ours and ours.formula else None
            if not side.agrees(change.id) or expression != side.trace.steps[change.id].expression:
                return True
        return False

    def _moved_steps(self) -> list[Change]:
        old, found = self.changes.before.steps, []
        for id, step in self.changes.after.steps.items():
            was = old.get(self._old_ids.get(id, id))
            if was and (id in self._traced or id in self._by_id):
                change = self._change(was, step)
                found += [change] if change.causes else []
        return found

    def _change(self, old: StoredStep | None, new: StoredStep | None) -> Change:
        """Two steps that play one part, with the causes of any difference between them."""
        if not (old and new):
            return Change(next(step.id for step in (new, old) if step), old, new)
        change = Change(new.id, old, new)
        if close(old.value, new.value):
            return change
        traced = [self._traced[new.id]] if new.id in self._traced else []
        if old.id != self._old_ids.get(new.id, new.id):
            traced += self._moving(old, new)
        causes = [cause for one in traced for cause in one.causes]
        if new.kind == "input" or old.kind == "input":
            causes += (given for given in self.inputs if given.key == change.key)
        if self._two_releases and not (self.old.agrees(old.id) and self.new.agrees(new.id)):
            by_id = self._by_id[new.id].causes if new.id in self._by_id else ()
            causes += [cause for cause in by_id if not cause.key] or [change]
        decisions = self._shared(decision for one in traced for decision in one.decisions)
        return replace(change, causes=self._shared(causes), decisions=decisions)

    def _moving(self, old: StoredStep, new: StoredStep) -> list[Change]:
        """The changes that took a figure from one place to another, as that of z_e does for its q_p."""
        moves = [(old.at.get(key), now) for key, now in new.at.items() if old.at.get(key) != now]
        given = (replace(change, causes=(change,)) for change in self.inputs)
        return [c for c in (*given, *self._traced.values()) if any(close(c.values, move) for move in moves)]

    def _shared(self, changes: Iterable[Change]) -> tuple[Change, ...]:
        """One tuple for the same changes, since `by_cause` tells them apart by identity."""
        distinct = tuple(dict.fromkeys(changes))
        return self._causes.setdefault(distinct, distinct)

    def _summary(self, language: str) -> list[Change]:
        before, after = self.old.summary(language), self.new.summary(language)
        if self.new.job and after:
            # A report of an earlier release lacks the steps that the summary has gained, but has these.
            listed = {figure.id for figure in after}
            headline = (step.id for step in self.new.job.headline())
            after += (SummaryFigure(id) for id in headline if id not in listed and id in self.new.trace.steps)
        pairs = paired_figures(self.old.trace, self.new.trace, (before, after), self._moved)
        distinct = {(old and old.id, new and new.id): (old, new) for old, new in pairs}
        figures = (self._change(old, new) for old, new in distinct.values())
        return [one for one in figures if one.latest.name not in _DATUM_LINES]

    def _final(self, results: list[Change]) -> list[Change]:
        """Without a summary: the largest value of each quantity that moved and ends a chain of steps."""
        steps = self.changes.after.steps.values()
        used = {id for step in steps for id in step.uses.values()}
        ends = (c for c in results if c.id not in used or c.latest.name in _ALWAYS_FINAL)
        return [max(same, key=_size) for same in by_name(ends)]


def _size(change: Change) -> float:
    return 0 if isinstance(change.latest.value, str) else abs(change.latest.value)
