"""What the installed Python package adds: the time to a first answer, and to decode a batch."""

import statistics
import subprocess
import sys

import cellulate
import jpype
import numpy as np
import stim
from cellulate._bridge import java
from harness import duration, heading, row, seconds

FIRST_ANSWER = "import cellulate; cellulate.code('mixed-holes:2,2,3').distance"
SHOTS = 20_000


def main() -> None:
    heading("Python", "Time")
    whole = seconds(lambda: subprocess.run([sys.executable, "-c", FIRST_ANSWER], check=True))
    row("a whole process that imports and finds one distance", duration(whole))

    circuit = cellulate.code("rotated:13").circuit(p=0.001)
    model: stim.DetectorErrorModel = circuit.detector_error_model(decompose_errors=True)
    shots = circuit.compile_detector_sampler(seed=1).sample(SHOTS, bit_packed=True)
    ours = cellulate.sinter_decoders()["cellulate-matching"].compile_decoder_for_dem(dem=model)
    direct = java("decode.Decoders").matching().compile(java("noise.ErrorModel").parse(str(model)))
    buffers = java("java.nio.ByteBuffer")
    in_java = buffers.wrap(jpype.JByte[:](shots.reshape(-1).view(np.int8)))
    ways = {
        "from Java's own array": lambda: direct.predictPacked(
            in_java, SHOTS, buffers.allocate(SHOTS)
        ),
        "from NumPy": lambda: ours.decode_shots_bit_packed(bit_packed_detection_event_data=shots),
    }
    for work in ways.values():
        seconds(work, repeats=1, warm_up=1)
    # In turns, so that a drift in the machine's speed falls on both alike.
    turns = [[seconds(work, repeats=1) for work in ways.values()] for _ in range(51)]
    for way, times in zip(ways, zip(*turns, strict=True), strict=True):
        row(f"decoding {SHOTS:,} shots {way}", duration(statistics.median(times)))


if __name__ == "__main__":
    main()
