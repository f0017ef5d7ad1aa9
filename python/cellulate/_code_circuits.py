"""The memory experiment of a `Code`."""

from typing import TYPE_CHECKING, Any

from . import _circuits
from ._bridge import (
    call,
    extra,
    java,
    pauli_basis,
    warning_listener,
    with_keywords,
)
from ._code_base import _Held
from ._dead import DeadLike, dead_parts
from ._display import FilePath
from ._effort import effort_of

if TYPE_CHECKING:
    import stim


class _WithCircuits(_Held):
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
        out: "FilePath | None" = None,
    ) -> "stim.Circuit":
        """Return a memory experiment on a CSS code, as `cellulate circuit` does. Needs Stim.

        `cellulate.analyze` of the result gives its distance and its error model.

        Args:
            p: The strength of the noise, and of each of its kinds that is not given by name.
            basis: "X" or "Z": how the data is reset and read.
            rounds: How many rounds; d by default.
            layers: The most CNOT layers in a round, or "auto" to keep the code's distance.
            noise: "si1000", "uniform", "sd6", or "circuit", which has Stim's four kinds.
            dead: A chip's dead parts to work round: a file, or (x, y) for each qubit and
                (x, y, x, y) for each coupler.
            out: A .stim file for the circuit, or a .dem file for its error model.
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
            effort = effort_of(0, None, None, 0, None)
            memory = java("memory.Memory").of(self._design, effort).basis(pauli_basis(basis))
            memory = memory.rounds(self._usual_rounds() if rounds is None else rounds)
            if layers is not None:
                memory = memory.layers(java("memory.Layers").parse(str(layers)))
            if dead is not None:
                memory = memory.dead(dead_parts(dead))
            warning = memory.report(model).warning()
            if warning.isPresent():
                listener(with_keywords(warning.get()))
            made = memory.circuit(model)
            if out is not None:
                _circuits.write(out, made, lambda: memory.errorModel(model))
            return str(made)

        with warning_listener() as listener:
            circuit: stim.Circuit = circuit_class(call(lambda: write(listener)))
        return circuit

    def _usual_rounds(self) -> int:
        found = self._standard.distance()
        return int(found.get().upper()) if found.isPresent() else 1
