"""The code object."""

import os
from functools import cached_property, reduce
from typing import TYPE_CHECKING, Any

from . import _arrays
from ._bridge import (
    call,
    duration,
    extra,
    java,
    java_path,
    pauli_basis,
    warning_listener,
    with_keywords,
)
from ._classification import Classification, classify
from ._dead import DeadLike, dead_parts
from ._effort import claim_of, effort_of, truth
from ._results import Logical, Parameters, parameters_from_java

if TYPE_CHECKING:
    import stim
    from scipy.sparse import csr_matrix

# A notebook draws whatever a cell ends with, so that must stay quick and small.
_MOST_QUBITS_IN_A_NOTEBOOK = 5_000


def open_options(listener: object) -> Any:
    """Return the core's default options for reading, with advice in Python's words."""
    return java("io.OpenOptions").defaults().withSpelling(_keyword).withWarnings(listener)


def _keyword(option: object, value: object) -> str:
    """Spell a reading option as an argument of `cellulate.code`."""
    text = str(value)
    return f"{str(option).replace('-', '_')}={text if text.isdigit() else repr(text or True)}"


class Code:
    """An immutable stabilizer code, with its surface or chip if it has one.

    Get one from `cellulate.code`, `cellulate.css` or `cellulate.surface`.
    """

    def __init__(self, _design: Any) -> None:
        self._java_design = _design

    @property
    def _design(self) -> Any:
        return self._java_design

    @property
    def _code(self) -> Any:
        return self._design.code()

    @property
    def name(self) -> str:
        """The family with its arguments, or the file."""
        return str(self._design.name())

    @property
    def n(self) -> int:
        """The number of physical qubits."""
        return int(self._code.n())

    @cached_property
    def k(self) -> int:
        """The number of logical qubits."""
        return int(call(self._code.k))

    @property
    def distance(self) -> int | None:
        """The distance if it is proved, as it always is for a graphlike code with k > 0.

        Otherwise None: `parameters` has the bounds, and can search for longer than ten seconds.
        """
        found = self._standard.distance()
        return (
            None if found.isEmpty() or found.get().exact().isEmpty() else int(found.get().lower())
        )

    @cached_property
    def _standard(self) -> Any:
        return call(lambda: java("distance.Parameters").of(self._code))

    @property
    def hx(self) -> "csr_matrix":
        """The X checks of a CSS code, a row each."""
        return self._checks("X")

    @property
    def hz(self) -> "csr_matrix":
        """The Z checks of a CSS code, a row each."""
        return self._checks("Z")

    def _checks(self, basis: str) -> "csr_matrix":
        return _arrays.to_scipy(call(self._design.asCss).code().checks(pauli_basis(basis)))

    def parameters(
        self,
        *,
        count: bool = False,
        seconds: float = 10,
        threads: int | None = None,
        seed: int = 0,
        timeout: float | None = None,
        expect: str | int | None = None,
    ) -> Parameters:
        """Find n, k and the distances, each with a witness.

        Args:
            count: Count the lightest logical operators too.
            seconds: How long to search where the code is not graphlike.
            threads: How many threads to use; every core by default.
            seed: The seed of the random search for witnesses.
            timeout: The most seconds for the whole call. A large graphlike code may then get
                only bounds too.
            expect: A claim: "[[n,k,d]]", "[[n,k]]" or d. A long search ends once it is decided,
                and the result's `holds` says how.
        """

        def find() -> Parameters:
            claim = claim_of(expect)
            effort = effort_of(seconds, timeout, claim, seed, threads).withCounts(count)
            found = java("distance.Parameters").of(self._code, effort)
            holds = None if claim is None else truth(claim.judge(found))
            return parameters_from_java(self._report(found), found, holds)

        return call(find)

    def _report(self, found: Any) -> Any:
        return java("io.ParametersReport").of(self._design, found)

    def logicals(self) -> list[Logical]:
        """Return a symplectic basis of short operators: each x anticommutes with its z alone."""
        basis = call(lambda: java("logical.LogicalBasis").of(self._code))
        return [Logical(str(basis.x(i)), str(basis.z(i))) for i in range(basis.size())]

    def classify(self, *operators: str) -> Classification:
        """Say what each operator does, as `cellulate classify` does. Write them as X0X2 or XIX."""
        return classify(self._code, operators)

    def edit(self, *steps: str) -> "Code":
        """Return the code after the steps of `cellulate edit`, such as "punch=3" or "dual"."""
        with warning_listener() as listener:

            def opener(name: object) -> Any:
                return java("io.Codes").open(name, open_options(listener))

            def apply(before: Any, step: str) -> Any:
                return java("design.Edit").parse(step, opener).applyTo(before, listener)

            return Code(call(lambda: reduce(apply, steps, self._design)))

    def circuit(
        self,
        p: float,
        *,
        basis: str = "Z",
        rounds: int | None = None,
        layers: int | str | None = None,
        noise: str = "circuit",
        dead: "DeadLike | None" = None,
        after_clifford_depolarization: float | None = None,
        before_round_data_depolarization: float | None = None,
        after_reset_flip_probability: float | None = None,
        before_measure_flip_probability: float | None = None,
    ) -> "stim.Circuit":
        """Return a memory experiment on a CSS code, as `cellulate circuit` does. Needs Stim.

        Args:
            p: The strength of the noise, and of each of its kinds that is not given by name.
            basis: "X" or "Z": how the data is reset and read.
            rounds: How many rounds; d by default.
            layers: The most CNOT layers in a round, or "auto" to keep the code's distance.
            noise: "si1000", "uniform", "sd6", or "circuit", which has Stim's four kinds.
            dead: A chip's dead parts to work round: a file, or (x, y) for each qubit and
                (x, y, x, y) for each coupler.
        """
        circuit_class = extra("stim").Circuit
        knobs = [
            after_clifford_depolarization,
            before_round_data_depolarization,
            after_reset_flip_probability,
            before_measure_flip_probability,
        ]
        if noise != "circuit" and any(knob is not None for knob in knobs):
            raise ValueError(f"{noise} has one strength, p. The four kinds belong to 'circuit'.")

        def write(listener: Any) -> str:
            models = java("circuit.NoiseModel")
            model = models.named(noise, float(p))
            if noise == "circuit":
                model = models.circuit(*(float(p if knob is None else knob) for knob in knobs))
            # A loss of distance shows without any search.
            effort = java("distance.Effort").standard().withTimeLimit(duration(0))
            memory = java("memory.Memory").of(self._design, effort).basis(pauli_basis(basis))
            memory = memory.rounds(self._usual_rounds() if rounds is None else rounds)
            if layers is not None:
                memory = memory.layers(java("memory.Layers").parse(str(layers)))
            if dead is not None:
                memory = memory.dead(dead_parts(dead))
            warning = memory.report(model).warning()
            if warning.isPresent():
                listener(with_keywords(warning.get()))
            return str(memory.circuit(model))

        with warning_listener() as listener:
            circuit: stim.Circuit = circuit_class(call(lambda: write(listener)))
        return circuit

    def _usual_rounds(self) -> int:
        found = self._standard.distance()
        return int(found.get().upper()) if found.isPresent() else 1

    def draw(
        self,
        *,
        dual: bool = False,
        logicals: bool = False,
        witness: bool = False,
        labels: bool = False,
    ) -> str:
        """Return a picture as SVG text, which a notebook shows. Options are as on `draw`."""
        plain = call(lambda: java("draw.Picture").of(self._design))
        picture = plain.withDual(bool(dual)).withLogicals(bool(logicals))
        picture = picture.withWitness(bool(witness)).withLabels(bool(labels))
        found = self._standard
        return _Svg(call(lambda: picture.withParameters(found).toSvg()))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the code atomically, in the format that the extension names. `.json` keeps all."""
        with warning_listener() as listener:
            options = java("io.WriteOptions").defaults().withWarnings(listener)
            call(lambda: java("io.Codes").write(self._design, java_path(path), options))

    def _repr_svg_(self) -> str | None:
        try:
            return str(self.draw()) if self.n <= _MOST_QUBITS_IN_A_NOTEBOOK else None
        except ValueError:
            return None

    def __repr__(self) -> str:
        return f"<cellulate.Code {self.name}: n = {self.n}, k = {self.k}>"


class _Svg(str):
    def _repr_svg_(self) -> str:
        return str(self)
