"""Decoders keep a circuit's distance where errors are rare."""

import cellulate
import numpy as np
import pytest
import stim


@pytest.mark.parametrize("kind", ["correlated", "ensemble"])
def test_distance_five_corrects_every_pair_of_errors(kind):
    p = 1e-6
    model = stim.Circuit.generated(
        "surface_code:rotated_memory_x",
        distance=5,
        rounds=3,
        after_clifford_depolarization=p,
        before_round_data_depolarization=p,
        after_reset_flip_probability=p,
        before_measure_flip_probability=p,
    ).detector_error_model(decompose_errors=True)
    each = np.eye(model.num_errors, dtype=np.bool_)
    events, flips, _ = model.compile_sampler().sample(
        len(each), bit_packed=True, recorded_errors_to_replay=each
    )
    first, second = np.triu_indices(len(each), 1)
    predicted = cellulate.Decoder(model, kind).predict(
        events[first] ^ events[second], bit_packed=True
    )
    assert np.count_nonzero(predicted != flips[first] ^ flips[second]) == 0
