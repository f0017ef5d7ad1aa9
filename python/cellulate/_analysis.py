"""The error model and the true distance of a circuit."""

import json
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from ._bridge import FilePath, call, extra, java, java_path
from ._circuits import (
    MODEL_KEEPS_ITS_NOISE,
    CircuitLike,
    circuit_or_model,
    is_model,
    noise_model,
    write_circuit_or_model,
)
from ._effort import claim_of, effort_of, truth
from ._files import require_apart
from ._warnings import warn_of

if TYPE_CHECKING:
    import stim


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
    missing_detectors: int | None
    """How many more detectors a circuit could have. Each may make the distance look too low."""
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
    allow_gauge_detectors: bool = False,
    seconds: float = 10,
    seed: int = 0,
    threads: int | None = None,
    expect: str | int | None = None,
    count: bool = False,
    out: "FilePath | None" = None,
    certificate: "FilePath | None" = None,
) -> Analysis:
    """Find a circuit's error model and its true distance, as `cellulate analyze` does.

    Args:
        source: A circuit or an error model, as Stim's object or a .stim or .dem file.
        noise: "si1000", "uniform", "sd6" or "circuit", in place of the circuit's own noise.
        p: The strength of that noise.
        decompose: Split every error into parts of at most two detectors, for matching.
        allow_gauge_detectors: Take a detector that is random without noise as flipped with
            probability 1/2.
        seconds: The most time for the whole call. With 0 and no claim, no distance is sought.
        seed: The seed of the random search for a witness.
        threads: How many threads to use; every core by default.
        expect: A claimed distance. A long search ends once it is decided.
        count: Count the lightest sets of errors too, as "count" in `to_dict`.
        out: A .dem file for the error model, or a .stim file for the circuit with its new noise.
        certificate: A .json file for a proof of the lower bound that another program can check.
            Raises ValueError if only an exhaustive search proves the bound.
    """

    def run() -> tuple[Any, Any, Any, bool | None]:
        new_noise, claim = noise_model(noise, p), claim_of(expect)
        effort = effort_of(seconds, timeout=seconds, claim=claim, seed=seed, threads=threads)
        if out is not None and is_model(out) != is_model(source):
            require_apart(out, source)
        if is_model(source):
            if new_noise is not None:
                raise ValueError(MODEL_KEEPS_ITS_NOISE)
            circuit, model = None, circuit_or_model(source)
        else:
            given = circuit_or_model(source)
            if new_noise is not None and given.isNoisy():
                require_apart(out, source)
            circuit = given if new_noise is None else new_noise.apply(given)
            circuit = circuit.allowingGaugeDetectors() if allow_gauge_detectors else circuit
            model = circuit.errorModel() if decompose else circuit.undecomposedErrorModel()
        model = model.decomposed() if decompose else model
        if out is not None:
            write_circuit_or_model(out, circuit, lambda: model)
        require_apart(certificate, source, out)
        return circuit, model, *search(circuit, model, effort.withCounts(count), claim)

    def search(circuit: Any, model: Any, effort: Any, claim: Any) -> tuple[Any, bool | None]:
        if seconds == 0 and claim is None and certificate is None:
            return java("distance.ModelReport").of(model), None
        found = java("distance.ModelDistance").of(model, effort)
        report = java("distance.ModelReport").of(model, found)
        if circuit is not None:
            report = report.withMissingDetectors(circuit.missingDetectors())
        if certificate is not None:
            report.certificate().write(java_path(certificate))
        if claim is None:
            return report, None
        verdict = claim.judge(found.lower(), found.upper()) if found.exists() else claim.judgeNone()
        return report, truth(verdict)

    circuit, model, report, holds = call(run)
    warn_of(report.warnings())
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
        missing_detectors=keys["missingDetectors"],
        witness=keys.get("witness", []),
        _json=text,
        _circuit=circuit,
        _model=model,
        holds=holds,
    )
