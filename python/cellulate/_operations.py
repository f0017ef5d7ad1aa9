"""Logical operations on a `Code`."""

import functools
import json
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from ._bridge import FilePath, call, extra, java, java_list, java_path
from ._circuits import is_circuit_or_model, write_circuit_or_model
from ._code_base import _CodeBase
from ._code_circuits import four_kinds_model, with_round_settings
from ._effort import effort_of
from ._files import require_apart
from ._protocols import Protocol, is_protocol
from ._warnings import warn_of

if TYPE_CHECKING:
    import stim


@dataclass(frozen=True)
class Operation:
    """The circuit of some logical steps, with what it does and what is proved of it."""

    action: list[str]
    """What becomes of the logical operators, as in "X0 -> X0*X1" or "Z0*Z1 -> 1"."""
    extra_qubits: int
    """How many more qubits it has than the code's memory."""
    circuit_distance: int | None
    """Its distance in the chosen basis, if that is proved."""
    keeps_distance: bool
    """Whether it is proved to keep the memory's distance in both bases."""
    _report: str = field(repr=False, compare=False)
    _experiment: Any = field(repr=False, compare=False)
    _noise: Any = field(repr=False, compare=False)

    @functools.cached_property
    def circuit(self) -> "stim.Circuit":
        """The circuit, with its noise. Needs Stim."""
        circuit_class = extra("stim").Circuit
        text = call(lambda: str(self._experiment.circuit(self._noise)))
        circuit: stim.Circuit = circuit_class(text)
        return circuit

    @functools.cached_property
    def protocol(self) -> Protocol:
        """The stages, to save, draw, `simulate` or `estimate`."""
        return Protocol(self._experiment.sequence())

    def to_dict(self) -> dict[str, Any]:
        """Return what `cellulate operate --json` prints."""
        report: dict[str, Any] = json.loads(self._report)
        return report


class _WithOperations(_CodeBase):
    def operate(
        self,
        *steps: str,
        p: float,
        basis: str = "Z",
        layers: int | str | None = None,
        gates: str | None = None,
        noise: str | None = None,
        after_clifford_depolarization: float | None = None,
        before_round_data_depolarization: float | None = None,
        after_reset_flip_probability: float | None = None,
        before_measure_flip_probability: float | None = None,
        seconds: float = 10,
        seed: int = 0,
        threads: int | None = None,
        out: "FilePath | None" = None,
        certificate: "FilePath | None" = None,
    ) -> Operation:
        """Plan logical steps on a CSS code and prove their distance, as `cellulate operate` does.

        The arguments that are not listed here are those of `circuit` and `circuit_report`.

        Args:
            steps: Each of "wait=R", "measure=Z0*Z3", "cnot=C,T", "unload=Q" or "load=Q".
            out: A .stim, .dem or .protocol file, or a picture of the stages.
        """
        model = four_kinds_model(
            noise,
            p,
            after_clifford_depolarization,
            before_round_data_depolarization,
            after_reset_flip_probability,
            before_measure_flip_probability,
        )
        if not all(isinstance(step, str) for step in steps):
            raise TypeError("give each step as a string of its own, as in 'cnot=0,1'.")
        require_apart(out, *map(str, self._design.files()))
        require_apart(certificate, out, *map(str, self._design.files()))
        if out is not None and not is_circuit_or_model(out) and not is_protocol(out):
            call(lambda: java("draw.Figure").requireWritable(java_path(out)))

        def plan() -> tuple[str, Any, Any]:
            parsed = java_list(map(java("operate.LogicalStep").parse, steps))
            effort = effort_of(seconds, seed=seed, threads=threads)
            operation = java("operate.Operation").of(self._design, parsed, effort)
            found = with_round_settings(operation, basis, layers, gates).report(model)
            experiment = found.sequence().experiment()
            if out is not None:
                _write(experiment, model, out)
            if certificate is not None:
                found.sequence().certificate().write(java_path(certificate))
            return str(found.toJson()), found.warning(), experiment

        text, warning, experiment = call(plan)
        warn_of(warning.stream().toList())
        report = json.loads(text)
        keys = ("action", "extraQubits", "circuitDistance", "keepsDistance")
        action, extra_qubits, distance, keeps_distance = map(report.get, keys)
        return Operation(action, extra_qubits, distance, keeps_distance, text, experiment, model)


def _write(experiment: Any, noise: Any, out: FilePath) -> None:
    if is_circuit_or_model(out):
        write_circuit_or_model(out, experiment.circuit(noise), lambda: experiment.errorModel(noise))
    elif is_protocol(out):
        experiment.sequence().write(java_path(out))
    else:
        java("draw.SequencePicture").of(experiment.sequence()).write(java_path(out))
