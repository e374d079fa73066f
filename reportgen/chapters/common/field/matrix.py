"""The cross-spectral matrices that a project asks for: their inputs, and their test for definiteness."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from reportgen.chapters.common.field.keys import MatrixOfPoints
from reportgen.chapters.common.field.source import FieldSource
from reportgen.errors import say
from reportgen.methods.gust_field import matrices
from reportgen.methods.gust_field.model import Floats
from reportgen.methods.gust_field.rules import MATRIX
from reportgen.trace import OWN, OutOfRange, OutOfScope, Scope, Step, Symbols


class MatrixSteps:
    """The steps that record a matrix's inputs, and for each component whether it is definite."""

    def __init__(self, source: FieldSource, given: MatrixOfPoints) -> None:
        self.source, self.given = source, given
        self._scope = Scope(source.trace, Symbols(MATRIX, prefix=f"{source.section}."))
        self.points, self.frequencies = np.array(given.places), np.array([n.value for n in given.frequencies])
        self.geometry = list(self._geometry())
        self.inputs = [
            *self.geometry,
            *(self._scope.at(n=n.value).input("matrix_n", n) for n in given.frequencies),
        ]
        heights = {self._scope.quantity(name) for name in ("matrix_z", "line_z_1", "line_z_2")}
        self.heights = [step for step in self.geometry if step.quantity in heights]
        for z in self.heights:
            source.check_height(z)
        self.checks: dict[str, tuple[Step, Step | None]] = {}
        """For each component: at how many frequencies it is indefinite, and its lowest eigenvalue there."""
        for component in (one.value for one in given.components):
            try:
                negative = self.negative_eigenvalues(component)
            except OutOfRange as error:
                raise OutOfScope(
                    say("{error}, or leave {component} out", error=error, component=component), self.inputs[0]
                ) from None
            self.checks[component] = self._check(component, negative)

    def negative_eigenvalues(self, component: str) -> Floats:
        """At each frequency, the lowest eigenvalue of the coherence matrix if it is negative, or else 0."""
        coherence = matrices.CoherenceMatrices(self.source.model, component, self.points)
        return coherence.negative_eigenvalues(self.frequencies)

    def to_npz(self, notes: dict[str, str]) -> bytes:
        """The NumPy archive of the matrices, with these texts."""
        arrays = matrices.cross_spectral_arrays(
            self.source.model, list(self.checks), self.points, self.frequencies
        )
        return matrices.npz_bytes(arrays | notes)

    def _geometry(self) -> Iterator[Step]:
        for number, point in enumerate(self.given.points, 1):
            for axis in "xyz":
                # With its point's key, the table of inputs lists one coordinate of all the points in one row.
                given = getattr(point, axis)
                listed = replace(given, key=point.key, line=given.line or point.line)
                yield self._scope.at(point=number).input(f"matrix_{axis}", listed)
        for number, line in enumerate(self.given.lines, 1):
            scope = self._scope.at(line=number)
            for end, point in ((1, line.first), (2, line.last)):
                yield from (scope.input(f"line_{axis}_{end}", getattr(point, axis)) for axis in "xyz")
            yield scope.input("line_count", line.count)

    def _check(self, component: str, negative: Floats) -> tuple[Step, Step | None]:
        scope, section = self._scope.at(component=component), self.source.section
        failed = self.frequencies[negative < 0]
        count = scope.procedure(
            "matrix_indefinite",
            len(failed),
            "matrix.cholesky",
            OWN.cite(),
            parameters={
                "points": len(self.points),
                "tolerance": matrices.TOLERANCE,
                "frequencies": failed.tolist(),
            },
            because=[*self.source.basis, *self.inputs],
        )
        if not len(failed):
            return count, None
        value = float(negative.min())
        lowest = scope.procedure("matrix_eigenvalue", value, "matrix.eigenvalue", OWN.cite(), because=[count])
        scope.warn(
            f"{section}.matrix.indefinite",
            model=self.source.label,
            component=component,
            count=count,
            total=len(self.frequencies),
            low=float(failed.min()),
            high=float(failed.max()),
            lowest=lowest,
            at=self.inputs[-1],
        )
        return count, lowest
