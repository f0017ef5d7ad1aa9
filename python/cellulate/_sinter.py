"""The decoders in the form that sinter calls."""

from pathlib import Path

import numpy as np
import sinter
import stim
from numpy.typing import NDArray

from ._decoders import Decoder

_BATCH_BYTES = 1 << 24


class SinterDecoder(sinter.Decoder):
    """Holds a name alone, so that sinter can send it to its worker processes."""

    def __init__(self, kind: str) -> None:
        self._kind = kind

    def compile_decoder_for_dem(self, *, dem: stim.DetectorErrorModel) -> sinter.CompiledDecoder:
        return _Compiled(Decoder(dem, self._kind))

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
    def __init__(self, decoder: Decoder) -> None:
        self._decoder = decoder

    def decode_shots_bit_packed(
        self, *, bit_packed_detection_event_data: NDArray[np.uint8]
    ) -> NDArray[np.uint8]:
        return self._decoder.predict(bit_packed_detection_event_data, bit_packed=True)
