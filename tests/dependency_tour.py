"""Uses each dependency of the Python package. test_install.py runs it on their lowest versions."""

import os
import signal

import cellulate
import numpy as np
import sinter
from scipy import sparse


def main():
    heard = []
    signal.signal(signal.SIGHUP, lambda *_: heard.append(True))
    torus = cellulate.code("toric:3")
    for form in [sparse.coo_array, lambda checks: checks.toarray().astype(bool)]:
        assert str(cellulate.css(form(torus.hx), form(torus.hz)).parameters()) == "[[18,2,3]]"
    assert cellulate.surface(np.array([[0, 1, 2, 3]]), open=[(0, 1), (2, 3)]).k == 1
    assert "<svg" in torus.draw(witness=True)._repr_svg_()
    [point] = cellulate.simulate(torus, noise="bit-flip", p=0.1, max_shots=100, seed=1)
    assert point.shots == 100 and point.errors > 0

    circuit = cellulate.code("rotated:3").circuit(p=0.003)
    assert len(circuit.shortest_graphlike_error()) == 3
    decoders = cellulate.sinter_decoders()
    points = sinter.collect(
        num_workers=1,
        tasks=[sinter.Task(circuit=circuit)],
        decoders=list(decoders),
        custom_decoders=decoders,
        max_shots=2000,
    )
    assert len(points) == len(decoders)
    assert all(point.errors < 0.04 * point.shots for point in points)

    events, flips = circuit.compile_detector_sampler(seed=1).sample(2000, separate_observables=True)
    predicted = sinter.predict_observables(
        dem=circuit.detector_error_model(decompose_errors=True),
        dets=events,
        decoder="cellulate-matching",
        custom_decoders=decoders,
    )
    assert np.mean(predicted != flips) < np.mean(flips) / 3

    os.kill(os.getpid(), signal.SIGHUP)
    assert heard


if __name__ == "__main__":
    main()
