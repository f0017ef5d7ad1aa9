"""Sequences of codes, as `.protocol` files hold them."""

import json
import os
from typing import TYPE_CHECKING, Any

from ._bridge import FilePath, call, extra, java, java_path, pauli_basis
from ._circuits import write_circuit_or_model
from ._code_circuits import SECONDS_FOR_A_WARNING, four_kinds_model, with_round_settings
from ._display import Figure, FigureOptions
from ._effort import effort_of
from ._files import require_apart
from ._warnings import warn_of

if TYPE_CHECKING:
    import stim


class Protocol:
    """Stages on one set of qubits, each a code with its rounds. `str` gives its file's text.

    Get one from `cellulate.protocol`. `simulate` and `estimate` take it in place of a code.
    """

    def __init__(self, sequence: Any) -> None:
        self._sequence = sequence
        self._experiment = call(
            lambda: java("operate.SequenceExperiment").of(
                sequence, effort_of(SECONDS_FOR_A_WARNING)
            )
        )

    @property
    def name(self) -> str:
        """What messages and pictures call it."""
        return str(self._sequence.name())

    @property
    def stages(self) -> list[str]:
        """The name of each stage."""
        return [str(stage.name()) for stage in self._sequence.stages()]

    @property
    def action(self) -> list[str]:
        """What becomes of the logical operators, as in "X0 -> X0*X1" or "Z0*Z1 -> 1"."""
        return list(map(str, call(self._experiment.action)))

    def observables(self, basis: str = "Z") -> list[str]:
        """Say what each observable of the circuit in one basis is."""
        return list(
            map(str, call(lambda: self._experiment.basis(pauli_basis(basis)).observables()))
        )

    def circuit(
        self,
        p: float,
        *,
        basis: str = "Z",
        layers: int | str | None = None,
        gates: str | None = None,
        noise: str | None = None,
        out: "FilePath | None" = None,
        **kinds: float,
    ) -> "stim.Circuit":
        """Return the circuit, as `cellulate circuit` does. Needs Stim.

        The arguments are those of `Code.circuit`, with Stim's four `kinds` of noise by name.
        """
        circuit_class = extra("stim").Circuit
        model = four_kinds_model(noise, p, **kinds)

        def write() -> tuple[str, Any]:
            experiment = with_round_settings(self._experiment, basis, layers, gates)
            made = experiment.circuit(model)
            if out is not None:
                write_circuit_or_model(out, made, lambda: experiment.errorModel(model))
            return str(made), experiment.report(model).warning()

        require_apart(out, self.name)
        text, warning = call(write)
        warn_of(warning.stream().toList())
        circuit: stim.Circuit = circuit_class(text)
        return circuit

    def circuit_report(
        self,
        p: float,
        *,
        basis: str = "Z",
        layers: int | str | None = None,
        gates: str | None = None,
        noise: str | None = None,
        seconds: float = 10,
        seed: int = 0,
        threads: int | None = None,
        certificate: "FilePath | None" = None,
        **kinds: float,
    ) -> dict[str, Any]:
        """Return what `cellulate circuit --json` prints. See `Code.circuit_report`."""
        model = four_kinds_model(noise, p, **kinds)

        def measure() -> tuple[str, Any]:
            effort = effort_of(seconds, seed=seed, threads=threads)
            experiment = self._experiment.effort(effort)
            found = with_round_settings(experiment, basis, layers, gates).report(model)
            if certificate is not None:
                found.certificate().write(java_path(certificate))
            return str(found.toJson()), found.warnings()

        require_apart(certificate, self.name)
        text, warnings = call(measure)
        warn_of(warnings)
        report: dict[str, Any] = json.loads(text)
        return report

    def draw(
        self,
        *,
        title: str | None = None,
        legend: bool = True,
        width: str | float | None = None,
        out: "FilePath | None" = None,
    ) -> Figure:
        """Return the stages side by side. See `Figure` for the arguments."""
        options = FigureOptions(out, title, legend, width)
        return options.render(call(lambda: java("draw.SequencePicture").of(self._sequence)))

    def save(self, path: FilePath) -> None:
        """Write a `.protocol` file, atomically."""
        if not is_protocol(path):
            raise ValueError("the path must end in .protocol.")
        call(lambda: self._sequence.write(java_path(path)))

    def __str__(self) -> str:
        return str(call(self._sequence.toString))

    def __repr__(self) -> str:
        return f"<Protocol {self.name}: {', '.join(self.stages)}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return _parsed, (str(self), self.name)


def _parsed(text: str, name: str) -> Protocol:
    return Protocol(call(lambda: java("operate.CodeSequence").parse(name, text)))


def protocol(source: FilePath) -> Protocol:
    """Read a `.protocol` file, or its text if `source` has several lines."""
    if isinstance(source, str) and "\n" in source:
        return _parsed(source, "protocol")
    read = call(lambda: java("operate.CodeSequence").read(java_path(source)))
    return Protocol(read.withName(os.fspath(source)))


def is_protocol(source: object) -> bool:
    is_path = isinstance(source, str | os.PathLike)
    return isinstance(source, Protocol) or (is_path and str(source).lower().endswith(".protocol"))
