package org.cellulate.simulate.sampling;

import java.util.BitSet;
import java.util.List;
import org.cellulate.noise.sample.ShotRandom;
import org.cellulate.simulate.results.ObservableCounts;

/** Takes a shot of each of some models, even after one fails, and says which observables did. */
final class ObservableSampler implements Sampler {
  private final List<Sampler> parts;
  private final int[] observables;
  private final Sampler all;

  /** Takes a sampler of each model, and the number of its observables. */
  ObservableSampler(List<Sampler> parts, int[] observables) {
    this.parts = parts;
    this.observables = observables;
    all = parts.stream().reduce(Sampler::orPostselected).orElseThrow();
  }

  @Override
  public void shoot(ShotRandom random, int[] outcomes) {
    all.shoot(random, outcomes);
  }

  @Override
  public List<String> failureKeys() {
    BitSet wrong = new BitSet();
    int first = 0;
    for (int part = 0; part < parts.size(); part++) {
      BitSet own = BitSet.valueOf(parts.get(part).wrongSignature());
      for (int bit = own.nextSetBit(0); bit >= 0; bit = own.nextSetBit(bit + 1)) {
        wrong.set(first + bit);
      }
      first += observables[part];
    }
    return ObservableCounts.keys(wrong, first);
  }
}
