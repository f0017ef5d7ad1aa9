"""The decoders in the form that sinter calls."""

import numpy as np
import sinter
import stim
from numpy.typing import NDArray

from ._decoders import Decoder


class SinterDecoder(sinter.Decoder):
    """Holds a name alone, so that sinter can send it to its worker processes."""

    def __init__(self, kind: str) -> None:
        self._kind = kind

    def compile_decoder_for_dem(self, *, dem: stim.DetectorErrorModel) -> sinter.CompiledDecoder:
        return _Compiled(Decoder(dem, self._kind))


class _Compiled(sinter.CompiledDecoder):
    def __init__(self, decoder: Decoder) -> None:
        self._decoder = decoder

    def decode_shots_bit_packed(
        self, *, bit_packed_detection_event_data: NDArray[np.uint8]
    ) -> NDArray[np.uint8]:
        return self._decoder.predict(bit_packed_detection_event_data, bit_packed=True)
