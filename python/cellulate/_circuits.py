"""Circuits and error models, which go in and out as Stim's objects."""

import json
import os
import warnings
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, TypeAlias

from ._bridge import call, extra, java, java_path
from ._effort import claim_of, effort_of, truth

if TYPE_CHECKING:
    import stim

CircuitLike: TypeAlias = "stim.Circuit | stim.DetectorErrorModel | str | os.PathLike[str]"


def is_circuit_or_model(source: object) -> bool:
    if isinstance(source, str | os.PathLike):
        return os.path.splitext(source)[1].lower() in (".stim", ".dem")
    return type(source).__module__.startswith("stim")


def to_java(source: object) -> tuple[Any, bool] | None:
    """Return a Java circuit or model and whether it is a circuit, or None for anything else."""
    circuits, models = java("circuit.Circuit"), java("noise.ErrorModel")
    if isinstance(source, str | os.PathLike):
        kind = {".stim": circuits, ".dem": models}.get(os.path.splitext(source)[1].lower())
        return None if kind is None else (kind.read(java_path(source)), kind is circuits)
    if not type(source).__module__.startswith("stim"):
        return None
    kind = {"Circuit": circuits, "DetectorErrorModel": models}.get(type(source).__name__)
    return None if kind is None else (kind.parse(str(source)), kind is circuits)


def write(out: str | os.PathLike[str], circuit: Any, model: Callable[[], Any]) -> None:
    """Write Java's circuit, which may be None, or its model, as the extension says."""
    extension = os.path.splitext(out)[1].lower()
    if extension != ".dem" and (extension != ".stim" or circuit is None):
        raise ValueError("out must end in .dem, or for a circuit in .stim.")
    (circuit if extension == ".stim" else model()).write(java_path(out))


@dataclass(frozen=True)
class Analysis:
    """The error model of a circuit, and its true distance."""

    detectors: int
    observables: int
    errors: int
    distance: int | None
    """The fewest errors that flip an observable unseen, if that is proved."""
    bounds: tuple[int, int] | None
    """What is proved, and the size of the witness. None if nothing fails unseen."""
    graphlike_distance: int | None
    witness: list[dict[str, Any]]
    """Each error's symptom and, from a circuit, its line, tick and Pauli."""
    _json: str = field(repr=False)
    _circuit: Any = field(repr=False, compare=False)
    _model: Any = field(repr=False, compare=False)
    holds: bool | None = field(repr=False)
    """Whether the distance is `expect`, or None if none was given or time ran out."""

    @property
    def circuit(self) -> "stim.Circuit | None":
        """The circuit with the noise that was analysed, unless a model was given. Needs Stim."""
        return None if self._circuit is None else extra("stim").Circuit(str(self._circuit))

    @property
    def error_model(self) -> "stim.DetectorErrorModel":
        """The error model. Needs Stim."""
        model: stim.DetectorErrorModel = extra("stim").DetectorErrorModel(str(self._model))
        return model

    def to_dict(self) -> dict[str, Any]:
        """Return what `cellulate analyze --json` prints."""
        report: dict[str, Any] = json.loads(self._json)
        return report


def analyze(
    source: CircuitLike,
    *,
    noise: str | None = None,
    p: float | None = None,
    decompose: bool = False,
    seconds: float = 10,
    seed: int = 0,
    threads: int | None = None,
    expect: str | int | None = None,
    count: bool = False,
    out: str | os.PathLike[str] | None = None,
) -> Analysis:
    """Find a circuit's error model and its true distance, as `cellulate analyze` does.

    Args:
        source: A circuit or an error model, as Stim's object or a .stim or .dem file.
        noise: "si1000", "uniform", "sd6" or "circuit", in place of the circuit's own noise.
        p: The strength of that noise.
        decompose: Split every error into parts of at most two detectors, for matching.
        seconds: The most time for the whole call. With 0 and no claim, no distance is sought.
        seed: The seed of the random search for a witness.
        threads: How many threads to use; every core by default.
        expect: A claimed distance. A long search ends once it is decided.
        count: Count the lightest sets of errors too, as "count" in `to_dict`.
        out: A .dem file for the error model, or a .stim file for the circuit with its new noise.
    """
    if (noise is None) != (p is None):
        raise ValueError("give noise and p together, as in noise='si1000', p=0.001.")

    def run() -> tuple[Any, Any, Any, bool | None]:
        claim = claim_of(expect)
        effort = effort_of(seconds, seconds, claim, seed, threads).withCounts(count)
        opened = to_java(source)
        if opened is None:
            raise ValueError("the source must be a circuit, an error model, or a file of one.")
        model: Any
        circuit, model = (opened[0], None) if opened[1] else (None, opened[0])
        if p is not None and circuit is None:
            raise ValueError("an error model's noise cannot be replaced. Give its circuit.")
        if circuit is not None:
            if p is not None:
                circuit = java("circuit.NoiseModel").named(noise, float(p)).apply(circuit)
            model = circuit.errorModel() if decompose else circuit.undecomposedErrorModel()
        model = model.decomposed() if decompose else model
        if out is not None:
            write(out, circuit, lambda: model)
        return circuit, *search(model, effort, claim)

    def search(model: Any, effort: Any, claim: Any) -> tuple[Any, Any, bool | None]:
        if seconds == 0 and claim is None:
            return model, java("distance.ModelReport").of(model), None
        found = java("distance.ModelDistance").of(model, effort)
        report = java("distance.ModelReport").of(model, found)
        if claim is None:
            return model, report, None
        verdict = claim.judge(found.lower(), found.upper()) if found.exists() else claim.judgeNone()
        return model, report, truth(verdict)

    circuit, model, report, holds = call(run)
    for warning in report.warnings():
        warnings.warn(str(warning), stacklevel=2)
    text = str(report.toJson())
    keys = json.loads(text)
    bounds = keys.get("bounds", {}).get("d")
    return Analysis(
        detectors=keys["detectors"],
        observables=keys["observables"],
        errors=keys["errors"],
        distance=keys["d"],
        bounds=None if bounds is None else (bounds[0], bounds[1]),
        graphlike_distance=keys["graphlikeDistance"],
        witness=keys.get("witness", []),
        _json=text,
        _circuit=circuit,
        _model=model,
        holds=holds,
    )
