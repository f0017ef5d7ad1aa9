"""Decoders for Stim's error models, on NumPy arrays and for sinter."""

import copy
import functools
import os
import threading
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import jpype
import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._bridge import call, extra, java, java_path
from ._circuits import CircuitLike, circuit_or_model, is_circuit_or_model, is_model
from ._shots import packed_rows, shared_buffer, unpacked

if TYPE_CHECKING:
    import sinter

# Listed here too, so that sinter's main process need not start Java.
_KINDS = ["matching", "union-find", "correlated", "ensemble", "bp-osd"]

_Rows = NDArray[Any]


@dataclass(frozen=True, eq=False)
class Correction:
    """What a decoder takes to have happened in one shot."""

    observables: NDArray[np.bool_]
    """Whether each observable flipped."""

    weight: float
    """The sum of ln((1 - p) / p) over the correction."""

    errors: NDArray[np.int32] | None
    """The model's errors that explain the shot, numbered as in `model.flattened()`. It can be
    None where a matched edge is only ever one part of an error, and never a whole one."""

    edges: NDArray[np.int32] | None
    """A row for each matched edge, with its two detectors and -1 for the boundary. It is None for
    bp-osd, which has no graph."""


@dataclass(frozen=True, eq=False)
class Gaps:
    """How sure a decoder is of each observable, in one shot or in a row for each of many."""

    values: NDArray[np.float64]
    """The weight of the best correction that flips the prediction, less that of the best one: a
    natural logarithm, which is infinite if no correction flips it."""

    kinds: tuple[str, ...]
    """What each observable's values are: "exact", "lower-bound" or "calibrated"."""

    predictions: NDArray[Any]
    """What `Decoder.predict` returns for the same shots."""


class Decoder:
    """Decodes the shots of one error model: Stim's model or circuit, or the path of either.

    `kind` is "matching", "union-find", "correlated", "ensemble" or "bp-osd". The default is
    "correlated" if splitting the errors loses nothing, and otherwise "bp-osd". Threads that share a
    decoder take turns, so give each its own `copy()`.
    """

    def __init__(self, model: CircuitLike, kind: str | None = None) -> None:
        def compile_model() -> Any:
            kinds = java("decode.Decoders")
            named = None if kind is None else kinds.named(kind)
            read = _java_model(model)
            return (kinds.defaultFor(read) if named is None else named).compile(read)

        self._decoder = call(compile_model)
        self._model = self._decoder.model()
        self._turn = threading.Lock()

    @property
    def kind(self) -> str:
        """The name of the method."""
        return str(self._decoder.kind().name())

    @property
    def detectors(self) -> int:
        """The number of detectors in a shot."""
        return int(self._model.detectors())

    @property
    def observables(self) -> int:
        """The number of observables in a prediction."""
        return int(self._model.observables())

    @property
    def probabilities(self) -> NDArray[np.float64]:
        """The probability of each of the model's errors, in a new array."""
        return self._usual_probabilities.copy()

    @property
    def gap_kinds(self) -> tuple[str, ...]:
        """What each observable's gap is, as in `Gaps.kinds`. It raises if there are no gaps."""
        return tuple(map(str, call(self._decoder.gapKinds)))

    def predict(
        self,
        shots: ArrayLike,
        *,
        bit_packed: bool = False,
        probabilities: ArrayLike | Mapping[int, float] | None = None,
    ) -> NDArray[Any]:
        """Return whether each observable flipped, for one shot or for a row of each of many.

        With `bit_packed`, shots and predictions are bytes, as Stim packs them. `probabilities`
        replaces those of the model for these shots alone: it is as in `correct`, or has a row for
        each shot.
        """
        return self._predict(np.asarray(shots), bit_packed, probabilities, None)

    def gaps(
        self,
        shots: ArrayLike,
        *,
        bit_packed: bool = False,
        probabilities: ArrayLike | Mapping[int, float] | None = None,
    ) -> Gaps:
        """Return each observable's gap and prediction, for what `predict` takes."""
        kinds = self.gap_kinds
        given = np.asarray(shots)
        values = np.zeros((*given.shape[:-1], self.observables))
        flips = self._predict(given, bit_packed, probabilities, np.atleast_2d(values))
        return Gaps(values, kinds, flips)

    def correct(
        self,
        shot: ArrayLike,
        *,
        bit_packed: bool = False,
        probabilities: ArrayLike | Mapping[int, float] | None = None,
    ) -> Correction:
        """Return what happened in one shot, which has a bit for each detector.

        `probabilities` replaces those of the model for this shot alone. It has one for each error,
        or maps some errors' numbers to theirs. Give each error on an erased qubit 0.5, and each
        measurement error the chance that its soft readout implies.
        """
        given = np.asarray(shot)
        if given.ndim != 1:
            raise ValueError(f"give one shot, not an array of shape {given.shape}.")
        fired = self._fired(packed_rows(given, self.detectors, bit_packed)[0])
        found = self._run(lambda: self._decoder.correct(fired, *self._changes(probabilities)))
        errors, edges = (
            np.array(listed.get(), np.int32) if listed.isPresent() else None
            for listed in (found.errors(), found.edges())
        )
        return Correction(
            self._flags(found.observables()),
            float(found.weight()),
            errors,
            None if edges is None else edges.reshape(-1, 2),
        )

    def copy(self) -> "Decoder":
        """Return a decoder for another thread, which shares this one's tables."""
        other = copy.copy(self)
        other._decoder = call(self._decoder.copy)
        other._turn = threading.Lock()
        return other

    @property
    def is_windowed(self) -> bool:
        """Whether the model is so long that `predict` works in sliding windows."""
        return bool(self._decoder.isWindowed())

    def whole(self) -> "Decoder":
        """Return a decoder that takes each shot at once, if the unrolled model can fit."""
        other = copy.copy(self)
        other._decoder = call(self._decoder.whole)
        return other

    def __repr__(self) -> str:
        return f"<cellulate.Decoder: {self._decoder}>"

    @functools.cached_property
    def _usual_probabilities(self) -> NDArray[np.float64]:
        return np.array(self._model.probabilities(), np.float64)

    def _run(self, work: Any) -> Any:
        with self._turn:
            return call(work)

    def _predict(
        self, given: NDArray[Any], bit_packed: bool, probabilities: Any, gaps: _Rows | None
    ) -> NDArray[Any]:
        """Return the predictions, and fill in any `gaps`."""
        rows = packed_rows(given, self.detectors, bit_packed)
        packed = np.zeros((len(rows), (self.observables + 7) // 8), np.uint8)
        if probabilities is None:
            self._run(lambda: self._predict_all(rows, packed, gaps))
        else:
            self._run(lambda: self._predict_each(rows, probabilities, packed, gaps))
        flips = packed if bit_packed else unpacked(packed, self.observables)
        return flips[0, :] if given.ndim == 1 else flips

    def _predict_all(self, rows: _Rows, out: _Rows, gaps: _Rows | None) -> None:
        if max(rows.nbytes, out.nbytes, 0 if gaps is None else gaps.nbytes) >= 2**31:
            raise ValueError("a batch must pack into less than 2 GB. Decode fewer shots at once.")
        buffers = [shared_buffer(rows), len(rows), shared_buffer(out)]
        if gaps is not None:
            order = java("java.nio.ByteOrder").nativeOrder()
            buffers.append(shared_buffer(gaps.view(np.uint8)).order(order).asDoubleBuffer())
        self._decoder.predictPacked(*buffers)

    def _predict_each(self, rows: _Rows, given: Any, out: _Rows, gaps: _Rows | None) -> None:
        own = not isinstance(given, Mapping) and np.ndim(given) == 2
        if own and len(given) != len(rows):
            raise ValueError(f"there are {len(rows)} shots, but probabilities for {len(given)}.")
        changes = () if own else self._changes(given)
        for number, row in enumerate(rows):
            shot = self._fired(row), *(self._changes(given[number]) if own else changes)
            try:
                if gaps is None:
                    flipped = self._decoder.predict(*shot)
                else:
                    found = self._decoder.correctWithGaps(*shot)
                    flipped = found.observables()
                    gaps[number] = [gap.value() for gap in found.gaps().get()]
            except java("BadInputException") as refusal:
                raise ValueError(f"shot {number + 1}: {refusal.getMessage()}") from None
            out[number] = np.packbits(self._flags(flipped), bitorder="little")

    def _changes(self, given: Any) -> tuple[Any, ...]:
        """Return the errors whose probabilities are given anew, and those, as Java's arrays."""
        if given is None:
            return ()
        if isinstance(given, Mapping):
            return jpype.JInt[:](list(given)), jpype.JDouble[:](list(map(float, given.values())))
        every = np.asarray(given, np.float64)
        if every.shape != self._usual_probabilities.shape:
            raise ValueError(
                f"give a probability for each of the model's {self._model.errors()} errors, "
                f"not an array of shape {every.shape}."
            )
        errors = np.flatnonzero(every != self._usual_probabilities)
        return jpype.JInt[:](errors.astype(np.int32)), jpype.JDouble[:](every[errors])

    def _fired(self, row: NDArray[np.uint8]) -> Any:
        return jpype.JInt[:](np.flatnonzero(unpacked(row, self.detectors)).astype(np.int32))

    def _flags(self, flipped: Any) -> NDArray[np.bool_]:
        flags = np.zeros(self.observables, np.bool_)
        flags[np.array(flipped, np.int32)] = True
        return flags


def _java_model(model: object) -> Any:
    if is_circuit_or_model(model):
        read = circuit_or_model(model)
        return read if is_model(model) else read.errorModel()
    if isinstance(model, str | os.PathLike):
        return java("noise.ErrorModel").read(java_path(model))
    raise TypeError(
        f"give a stim.DetectorErrorModel, a stim.Circuit or a path, not {type(model).__name__}."
    )


def sinter_decoders() -> "dict[str, sinter.Decoder]":
    """Return "cellulate-matching" and the like, for sinter's `custom_decoders`."""
    extra("sinter")
    from ._sinter import SinterDecoder

    return {f"cellulate-{kind}": SinterDecoder(kind) for kind in _KINDS}
