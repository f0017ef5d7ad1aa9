"""The decoders in the form that sinter calls."""

from typing import Any

import jpype
import numpy as np
import sinter
import stim
from numpy.typing import NDArray

from ._bridge import call, java


class Decoder(sinter.Decoder):
    """Holds a name alone, so that sinter can send it to its worker processes."""

    def __init__(self, kind: str) -> None:
        self._kind = kind

    def compile_decoder_for_dem(self, *, dem: stim.DetectorErrorModel) -> sinter.CompiledDecoder:
        batches = java("decode.matching.BatchDecoder")
        return _Compiled(call(lambda: batches.parse(str(dem), self._kind)))


class _Compiled(sinter.CompiledDecoder):
    def __init__(self, decoder: Any) -> None:
        self._decoder = decoder
        self._width = (decoder.observables() + 7) // 8

    def decode_shots_bit_packed(
        self, *, bit_packed_detection_event_data: NDArray[np.uint8]
    ) -> NDArray[np.uint8]:
        shots = np.require(bit_packed_detection_event_data, np.uint8, ["C", "W"])
        predictions = np.zeros((len(shots), self._width), np.uint8)
        call(lambda: self._decoder.decode(_shared(shots), len(shots), _shared(predictions)))
        return predictions


def _shared(array: NDArray[np.uint8]) -> Any:
    """Let Java use the array's own memory."""
    if array.size == 0:
        return java("java.nio.ByteBuffer").allocate(0)
    return jpype.nio.convertToDirectBuffer(array.reshape(-1))
