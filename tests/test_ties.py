"""A decoder breaks a tie without knowing which errors happened, however its shots are drawn."""

import cellulate
import pytest
import stim

# Enough chains that the syndrome does not fit the sampler for small models.
CHAINS, P = 44, 0.03
MODEL = "\n".join(
    f"error({P}) {symptom}"
    for d in range(0, 3 * CHAINS, 3)
    for symptom in (f"D{d} L0", f"D{d} D{d + 1}", f"D{d + 1} D{d + 2}", f"D{d + 2}")
)

# Two of a chain's four errors look just like the other two, so any decoder gets half of them wrong.
ONE_CHAIN = 3 * P**2 * (1 - P) ** 2 + 4 * P**3 * (1 - P) + P**4
EXACT = (1 - (1 - 2 * ONE_CHAIN) ** CHAINS) / 2


@pytest.mark.parametrize("decoder", ["matching", "correlated", "ensemble", "union-find", "bp-osd"])
def test_simulate_gets_half_of_the_ties_wrong(jar, decoder):
    shots = 30_000
    [found] = cellulate.simulate(
        stim.DetectorErrorModel(MODEL), decoder=decoder, max_shots=shots, max_errors=shots, seed=1
    )
    assert found.errors == pytest.approx(EXACT * shots, abs=4 * (EXACT * shots) ** 0.5)
