package org.cellulate.simulate.sampling;

import java.lang.ref.WeakReference;
import java.util.HexFormat;
import java.util.function.Supplier;
import org.cellulate.noise.sample.ShotRandom;

/** An experiment at the strengths that one shot serves: one p, or for erasure any number. */
public final class ShotSource {
  /** How many qubits an erasure shot covers in the time of decoding one fault. */
  private static final double ERASURES_PER_FAULT = 32;

  /** What any shot costs, in faults to decode. */
  private static final double LEAST_WORK = 0.25;

  private static final double BYTES_PER_ERASED_QUBIT = 48;
  private static final double BYTES_PER_FAULT = 100;

  /** Keeps the shared graphs alive for as long as one of their samplers is. */
  private record Holding(Supplier<Sampler> source, Sampler sampler) implements Sampler {
    @Override
    public void shoot(ShotRandom random, int[] outcomes) {
      sampler.shoot(random, outcomes);
    }
  }

  private final PreparedExperiment experiment;
  private final double[] strengths;

  /** Weak, so that a long sweep holds the graphs of only the points that are running. */
  private WeakReference<Supplier<Sampler>> samplers = new WeakReference<>(null);

  /** The {@code strengths} rise. Nothing is built until a sampler is asked for. */
  public ShotSource(PreparedExperiment experiment, double... strengths) {
    this.experiment = experiment;
    this.strengths = strengths.clone();
  }

  public PreparedExperiment experiment() {
    return experiment;
  }

  public double[] strengths() {
    return strengths.clone();
  }

  public double highestStrength() {
    return strengths[strengths.length - 1];
  }

  /**
   * Returns the two keys of a stream of shots. They leave out the decoder, so that two decoders
   * meet the same errors, and for erasure they leave out p.
   */
  public long[] streamKey(long seed, long after) {
    String hex =
        new Digest()
            .add(experiment.fingerprint())
            .add(experiment.isErasure() ? 0 : strengths[0])
            .add(seed + " " + after)
            .hex();
    return new long[] {
      HexFormat.fromHexDigitsToLong(hex, 0, 16), HexFormat.fromHexDigitsToLong(hex, 16, 32)
    };
  }

  /** Returns about how long a shot takes, in faults to decode. For erasure it ignores p. */
  public double workPerShot() {
    return LEAST_WORK
        + (experiment.isErasure()
            ? experiment.faults() * 0.5 / ERASURES_PER_FAULT
            : experiment.faultsInAShot(strengths[0]));
  }

  public double bytesPerThread() {
    return experiment.faults()
        * (experiment.isErasure() ? BYTES_PER_ERASED_QUBIT / 2 : BYTES_PER_FAULT);
  }

  /** Returns a sampler for one thread. */
  public Sampler newSampler() {
    Supplier<Sampler> source = shared();
    return new Holding(source, source.get());
  }

  private synchronized Supplier<Sampler> shared() {
    Supplier<Sampler> source = samplers.get();
    if (source == null) {
      source = experiment.samplers(strengths);
      samplers = new WeakReference<>(source);
    }
    return source;
  }
}
