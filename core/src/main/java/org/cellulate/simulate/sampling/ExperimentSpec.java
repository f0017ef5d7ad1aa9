package org.cellulate.simulate.sampling;

import java.util.List;
import java.util.Objects;
import org.cellulate.circuit.Circuit;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.memory.DeadParts;
import org.cellulate.memory.Layers;
import org.cellulate.noise.ErrorModel;
import org.jspecify.annotations.Nullable;

/**
 * An experiment as it was asked for, at no p yet. Just one of the design, the circuit and the model
 * is present.
 *
 * @param noise null for a circuit or a model that keeps its own
 * @param rounds the rounds of a noise that has them, or 0 for the code's distance
 * @param bases a shot of a code under circuit noise is one memory in each of these
 * @param dead null unless a chip has been given its dead parts
 * @param decoder its name, or null for the default
 */
public record ExperimentSpec(
    @Nullable Design<?> design,
    @Nullable Circuit circuit,
    @Nullable ErrorModel model,
    @Nullable NoiseKind noise,
    int rounds,
    List<Basis> bases,
    Layers layers,
    @Nullable DeadParts dead,
    @Nullable String decoder) {

  /** Returns the same subject and noise, with other settings. */
  public ExperimentSpec with(
      int rounds, List<Basis> bases, Layers layers, @Nullable String decoder) {
    return new ExperimentSpec(design, circuit, model, noise, rounds, bases, layers, dead, decoder);
  }

  public ExperimentSpec withDead(DeadParts dead) {
    return new ExperimentSpec(design, circuit, model, noise, rounds, bases, layers, dead, decoder);
  }

  /** Says whether the noise is a named one, and so needs a strength. */
  public boolean needsStrength() {
    return noise != null;
  }

  /** Returns the p of each point: those asked for, or a single 0 if the noise is its own. */
  public double[] points(double[] strengths) {
    return needsStrength() ? strengths : new double[] {0};
  }

  public String name() {
    if (design != null) {
      return design.name();
    }
    return circuit != null ? circuit.name() : Objects.requireNonNull(model).name();
  }
}
