"""Decoding whole files of shots."""

import os
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._bridge import FilePath, call, java, java_path, thread_count
from ._circuits import CircuitLike
from ._decoders import Decoder
from ._files import require_apart
from ._postselection import Detectors, postselection
from ._shots import unpacked
from ._warnings import warn_of

_ADVICE = {"ShotMismatch": "Check the model, in_format, obs_in_format and in_includes_observables."}


@dataclass(frozen=True, eq=False)
class Decoded:
    """What `decode` found.

    Attributes:
        shots: The number of shots.
        errors: The kept shots with a wrong prediction, if the true observables were given.
        predictions: A row for each shot with whether each observable flipped, unless they went to
            a file.
        gap_kinds: What each column of any file of gaps is, as in `Gaps.kinds`.
        discards: The number of shots that were discarded, if there was postselection.
    """

    shots: int
    errors: int | None
    predictions: NDArray[np.bool_] | None
    gap_kinds: tuple[str, ...] = ()
    discards: int | None = None


def decode(
    dem: CircuitLike,
    shots: FilePath,
    *,
    decoder: str | None = None,
    in_format: str | None = None,
    in_includes_observables: bool = False,
    obs_in: "FilePath | None" = None,
    obs_in_format: str | None = None,
    out: "FilePath | None" = None,
    out_format: str | None = None,
    weights: "FilePath | None" = None,
    gaps: "FilePath | None" = None,
    postselect: Detectors | None = None,
    min_gap: float = 0,
    discards: "FilePath | None" = None,
    threads: int | None = None,
) -> Decoded:
    """Decode a file of shots, as `cellulate decode` does. For shots in an array, use `Decoder`.

    Args:
        dem: The error model or its circuit, as Stim's object or a .dem or .stim file.
        shots: The file of detection events.
        decoder: Its name; by default as for `Decoder`.
        in_format: "01", "b8", "dets", "hits", "r8" or "ptb64"; by default the file's extension.
        in_includes_observables: Each shot ends with its true observables.
        obs_in: The true observables, in a file of their own.
        obs_in_format: As `in_format`, for `obs_in`.
        out: A file for the predictions, which then need no memory.
        out_format: As `in_format`, for `out`.
        weights: A file for the weight of each shot's correction.
        gaps: A file for each observable's gap, with a line for each shot.
        postselect: As for `simulate`, and so is `min_gap`. A discarded shot still has its rows.
        discards: A file with a line for each shot: 1 if it is discarded, and otherwise 0.
        threads: How many threads to use; every core by default.
    """
    if not isinstance(shots, str | os.PathLike):
        raise TypeError("shots must be a file. For an array, use Decoder(dem).predict(shots).")
    if (obs_in is None and obs_in_format is not None) or (out is None and out_format is not None):
        raise ValueError("obs_in_format needs obs_in, and out_format needs out.")
    for output in (out, weights, gaps, discards):
        require_apart(output, dem)
    compiled = Decoder(dem, decoder)

    def run() -> tuple[Any, Any]:
        decoding = java("decode.ShotDecoding").of(compiled._decoder, _shot_file(shots, in_format))
        decoding = decoding.withAppendedObservables(bool(in_includes_observables))
        decoding = decoding.withThreads(thread_count(threads))
        if obs_in is not None:
            decoding = decoding.withObservables(_shot_file(obs_in, obs_in_format))
        if weights is not None:
            decoding = decoding.withWeights(java_path(weights))
        if gaps is not None:
            decoding = decoding.withGaps(java_path(gaps))
        decoding = decoding.withPostselection(postselection(postselect, min_gap))
        if discards is not None:
            decoding = decoding.withDiscards(java_path(discards))
        if out is not None:
            return decoding.write(java_path(out), *([out_format] if out_format else [])), None
        packed = java("java.io.ByteArrayOutputStream")()
        return decoding.write(packed, "b8"), np.frombuffer(bytes(packed.toByteArray()), np.uint8)

    counted, packed = call(run, _ADVICE)
    if counted.mayLackObservables():
        warn_of(["no observable flips in any shot, so the file may lack them. Give obs_in."])
    shape = int(counted.shots()), (compiled.observables + 7) // 8
    return Decoded(
        shape[0],
        int(counted.errors().getAsLong()) if counted.errors().isPresent() else None,
        None if packed is None else unpacked(packed.reshape(shape), compiled.observables),
        tuple(map(str, counted.gapKinds())),
        int(counted.discards().getAsLong()) if counted.discards().isPresent() else None,
    )


def _shot_file(file: FilePath, format: str | None) -> Any:
    shots = java("decode.ShotFile").of(java_path(file))
    return shots if format is None else shots.withFormat(format)
