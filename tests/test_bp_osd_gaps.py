"""The gaps of bp-osd through the command line and Python, against the failures of sampled shots."""

import cellulate
import numpy as np
import stim


def test_a_colour_circuit_fails_as_often_as_its_gaps_say(cli):
    model = stim.Circuit.generated(
        "color_code:memory_xyz",
        distance=3,
        rounds=7,
        after_clifford_depolarization=0.007,
        before_measure_flip_probability=0.007,
    ).detector_error_model()
    shots, flips, _ = model.compile_sampler(seed=1).sample(4000)
    decoder = cellulate.Decoder(model, "bp-osd")
    found = decoder.gaps(shots)
    gaps, predictions = found.values, found.predictions
    assert found.kinds == ("calibrated",)
    np.testing.assert_array_equal(predictions, decoder.predict(shots))
    for low, high in (0, 1), (1, 2.5), (2.5, np.inf):
        band = (low <= gaps) & (gaps < high)
        expected = (1 / (1 + np.exp(gaps[band]))).sum()
        assert expected > 20
        wrong = (predictions != flips)[band].sum()
        assert abs(wrong - expected) < 0.3 * expected + 2 * np.sqrt(expected)

    model.to_file(cli.folder / "m.dem")
    stim.write_shot_data_file(
        data=shots[:200], path=cli.folder / "s.b8", format="b8", num_detectors=model.num_detectors
    )
    cli("decode", "--dem", "m.dem", "--in", "s.b8", "--decoder", "bp-osd", "--gaps", "g.txt")
    np.testing.assert_allclose(np.loadtxt(cli.folder / "g.txt"), gaps[:200, 0], atol=1e-3)
