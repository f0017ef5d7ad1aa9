"""The memory experiment of a `Code`."""

import json
from typing import TYPE_CHECKING, Any

from ._bridge import FilePath, call, extra, java, java_path, pauli_basis
from ._circuits import write_circuit_or_model
from ._code_base import _CodeBase
from ._dead import DeadLike, dead_parts
from ._effort import effort_of
from ._files import gate_schedule, require_apart
from ._warnings import warn_of

if TYPE_CHECKING:
    import stim

# Enough to prove the distances of a small code that is not graphlike.
SECONDS_FOR_A_WARNING = 1


class _WithCircuits(_CodeBase):
    def circuit(
        self,
        p: float,
        *,
        basis: str = "Z",
        rounds: int | None = None,
        layers: int | str | None = None,
        schedule: "FilePath | None" = None,
        gates: str | None = None,
        noise: str | None = None,
        dead: "DeadLike | None" = None,
        after_clifford_depolarization: float | None = None,
        before_round_data_depolarization: float | None = None,
        after_reset_flip_probability: float | None = None,
        before_measure_flip_probability: float | None = None,
        out: "FilePath | None" = None,
    ) -> "stim.Circuit":
        """Return a memory experiment on a CSS code, as `cellulate circuit` does. Needs Stim.

        `circuit_report` gives its depth and its distance, and `cellulate.analyze` its error model.

        Args:
            p: The strength of the noise, and of each of its kinds that is not given by name.
            basis: "X" or "Z": how the data is reset and read.
            rounds: How many rounds; d by default.
            layers: The most two-qubit layers in a round, or by default "auto", which keeps the
                code's distance if it can.
            schedule: A file with your own order of a round's gates: a line for each check, such
                as "X0: 4 - 7 5", with its qubit in each layer.
            gates: "cx", "cz" or "stim". By default, those that the noise was defined for.
            noise: "si1000", "uniform", "sd6", or "circuit", which has Stim's four kinds. By
                default it is "uniform", or "circuit" if one of those kinds is given.
            dead: A chip's dead parts to work round: a file, or (x, y) for each qubit and
                (x, y, x, y) for each coupler.
            out: A .stim file for the circuit, a .dem file for its error model, or a .schedule file
                for the order of its gates.
        """
        circuit_class = extra("stim").Circuit
        model = four_kinds_model(
            noise,
            p,
            after_clifford_depolarization,
            before_round_data_depolarization,
            after_reset_flip_probability,
            before_measure_flip_probability,
        )

        def write() -> tuple[str, Any]:
            memory = self._memory(
                effort_of(SECONDS_FOR_A_WARNING), basis, rounds, layers, schedule, gates, dead
            )
            made = memory.circuit(model)
            if out is not None:
                require_apart(out, schedule, dead, *map(str, self._design.files()))
                if java("memory.GateSchedule").isFile(java_path(out)):
                    memory.scheduleUnder(model).write(java_path(out))
                else:
                    write_circuit_or_model(out, made, lambda: memory.errorModel(model))
            return str(made), memory.report(model).warning()

        text, warning = call(write)
        warn_of(warning.stream().toList())
        circuit: stim.Circuit = circuit_class(text)
        return circuit

    def circuit_report(
        self,
        p: float,
        *,
        basis: str = "Z",
        rounds: int | None = None,
        layers: int | str | None = None,
        schedule: "FilePath | None" = None,
        gates: str | None = None,
        noise: str | None = None,
        dead: "DeadLike | None" = None,
        after_clifford_depolarization: float | None = None,
        before_round_data_depolarization: float | None = None,
        after_reset_flip_probability: float | None = None,
        before_measure_flip_probability: float | None = None,
        seconds: float = 10,
        seed: int = 0,
        threads: int | None = None,
        certificate: "FilePath | None" = None,
    ) -> dict[str, Any]:
        """Return what `cellulate circuit --json` prints: the depth, the distance and its faults.

        The key "bases" has those distances and faults for "X" and for "Z".

        The arguments that are not listed here are those of `circuit`.

        Args:
            seconds: How long each search for a distance may take.
            seed: The seed of the random search for witnesses.
            threads: How many threads to use; every core by default.
            certificate: A .json file for a proof of the lower bound in this basis, which another
                program can check. Raises ValueError if only an exhaustive search proves the bound.
        """
        model = four_kinds_model(
            noise,
            p,
            after_clifford_depolarization,
            before_round_data_depolarization,
            after_reset_flip_probability,
            before_measure_flip_probability,
        )

        def measure() -> tuple[str, Any]:
            require_apart(certificate, schedule, dead, *map(str, self._design.files()))
            effort = effort_of(seconds, seed=seed, threads=threads)
            found = self._memory(effort, basis, rounds, layers, schedule, gates, dead).report(model)
            if certificate is not None:
                found.certificate().write(java_path(certificate))
            return str(found.toJson()), found.warnings()

        text, warnings = call(measure)
        warn_of(warnings)
        report: dict[str, Any] = json.loads(text)
        return report

    def _memory(
        self,
        effort: Any,
        basis: str,
        rounds: int | None,
        layers: int | str | None,
        schedule: "FilePath | None",
        gates: str | None,
        dead: "DeadLike | None",
    ) -> Any:
        memory = java("memory.Memory").of(self._design, effort)
        memory = memory.rounds(self._usual_rounds() if rounds is None else rounds)
        memory = with_round_settings(memory, basis, layers, gates)
        if schedule is not None:
            memory = memory.schedule(gate_schedule(schedule))
        return memory if dead is None else memory.dead(dead_parts(dead))

    def _usual_rounds(self) -> int:
        """Return d as the default effort finds it, so that no other effort changes the circuit."""
        found = self._usual_parameters.distance()
        return int(found.get().upper()) if found.isPresent() else 1


def with_round_settings(
    experiment: Any, basis: str, layers: int | str | None, gates: str | None
) -> Any:
    """Return Java's memory or sequence experiment with the settings that both have."""
    experiment = experiment.basis(pauli_basis(basis))
    if layers is not None:
        experiment = experiment.layers(java("memory.Layers").parse(str(layers)))
    return experiment if gates is None else experiment.gates(java("circuit.GateSet").parse(gates))


def four_kinds_model(
    noise: str | None,
    p: float,
    after_clifford_depolarization: float | None = None,
    before_round_data_depolarization: float | None = None,
    after_reset_flip_probability: float | None = None,
    before_measure_flip_probability: float | None = None,
) -> Any:
    """Return Java's model, with Stim's four kinds of noise at p unless they are given."""
    knobs = (
        after_clifford_depolarization,
        before_round_data_depolarization,
        after_reset_flip_probability,
        before_measure_flip_probability,
    )
    models = java("circuit.NoiseModel")
    has_kinds = any(knob is not None for knob in knobs)
    name = noise if noise is not None else "circuit" if has_kinds else str(models.usualName())
    named = call(lambda: models.named(name, float(p)))
    if str(named.name()) == "circuit":
        return call(lambda: models.circuit(*(float(p if knob is None else knob) for knob in knobs)))
    if has_kinds:
        raise ValueError(f"{noise} has one strength, p. The four kinds belong to 'circuit'.")
    return named
