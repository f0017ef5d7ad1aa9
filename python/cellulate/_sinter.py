"""The decoders in the form that sinter calls."""

from pathlib import Path
from typing import Any

import jpype
import numpy as np
import sinter
import stim
from numpy.typing import NDArray

from ._bridge import call, java

_BATCH_BYTES = 1 << 24


class Decoder(sinter.Decoder):
    """Holds a name alone, so that sinter can send it to its worker processes."""

    def __init__(self, kind: str) -> None:
        self._kind = kind

    def compile_decoder_for_dem(self, *, dem: stim.DetectorErrorModel) -> sinter.CompiledDecoder:
        batches = java("decode.matching.BatchDecoder")
        return _Compiled(call(lambda: batches.parse(str(dem), self._kind)))

    def decode_via_files(
        self,
        *,
        num_shots: int,
        num_dets: int,
        num_obs: int,
        dem_path: Path,
        dets_b8_in_path: Path,
        obs_predictions_b8_out_path: Path,
        tmp_dir: Path,
    ) -> None:
        """Decode a batch at a time, in order, since either file may be a pipe."""
        decoder = self.compile_decoder_for_dem(dem=stim.DetectorErrorModel.from_file(dem_path))
        width = (num_dets + 7) // 8
        batch = 1 + _BATCH_BYTES // (1 + width)
        with open(dets_b8_in_path, "rb") as shots, open(obs_predictions_b8_out_path, "wb") as out:
            for done in range(0, num_shots, batch):
                count = min(batch, num_shots - done)
                packed = shots.read(count * width)
                if len(packed) < count * width:
                    raise ValueError(f"{dets_b8_in_path} holds fewer than {num_shots} shots.")
                events = np.frombuffer(packed, np.uint8).reshape(count, width)
                flips = decoder.decode_shots_bit_packed(bit_packed_detection_event_data=events)
                out.write(flips.tobytes())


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
