package org.cellulate.circuit;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;

/**
 * A rule that puts noise into a circuit, in place of whatever noise it had. It keeps the circuit's
 * operations and layers, and so chooses neither gates nor schedules.
 *
 * <p>The static methods give the named models. Under those, operations and loops with the tag
 * {@code noiseless-virtual} get no noise, and nor do the {@code MPP}s that open and close a
 * circuit. {@code docs/circuit-noise.md} has their strengths, and the rules for layers.
 */
@FunctionalInterface
public interface NoiseModel extends UnaryOperator<Circuit> {
  /**
   * Returns a circuit with this noise and no other. A named model takes time linear in the text,
   * and loops stay loops.
   *
   * @throws BadInputException if its layers are unclear, as when one uses a qubit twice, or if this
   *     noise has no rule for one of its operations
   */
  @Override
  Circuit apply(Circuit circuit);

  /** Returns what reports call this noise. Only a named model may return one of {@link #names}. */
  default String name() {
    return "custom";
  }

  /** Returns the numbers that were given: p, or else gate, data, reset and measure. */
  default Map<String, Double> strengths() {
    return Map.of();
  }

  /**
   * Returns noise like that of superconducting hardware, where measuring is slow and poor (Gidney,
   * Newman, Fowler and Broughton, arXiv:2108.10457), in the form that Strilanc/midout gives it.
   */
  static NoiseModel si1000(double p) {
    return NamedNoise.si1000(p);
  }

  /** Returns noise of strength {@code p} after every operation, on every result, and when idle. */
  static NoiseModel uniform(double p) {
    return NamedNoise.uniform(p);
  }

  /**
   * Returns the standard depolarizing noise of arXiv:2108.10457. It is {@link #uniform}, except
   * that a measurement's noise strikes its qubits beforehand, and an empty layer takes no time.
   */
  static NoiseModel sd6(double p) {
    return NamedNoise.sd6(p);
  }

  /** Returns the noise of Stim's generated circuits, with {@code p} for all four of its kinds. */
  static NoiseModel circuit(double p) {
    return circuit(p, p, p, p);
  }

  /**
   * Returns the noise of Stim's generated circuits, in which an idle qubit gets none.
   *
   * @param gate depolarizing after each gate
   * @param data depolarizing before each round, which follows a layer that resets, on each qubit
   *     that is measured only at its end
   * @param reset a flip after each reset
   * @param measure a flip before each measurement
   */
  static NoiseModel circuit(double gate, double data, double reset, double measure) {
    return NamedNoise.circuit(gate, data, reset, measure);
  }

  /** Returns the model with one of the {@link #names}, in either case. */
  static NoiseModel named(String name, double p) {
    return switch (name.strip().toLowerCase(Locale.ROOT)) {
      case "circuit" -> circuit(p);
      case "si1000" -> si1000(p);
      case "uniform" -> uniform(p);
      case "sd6" -> sd6(p);
      default ->
          throw new BadInputException(
              "there is no circuit noise %s.%s The kinds are %s."
                  .formatted(
                      Words.quote(name),
                      Words.suggestion(name, names()),
                      Words.list(names(), "and")));
    };
  }

  /** Returns the name of the model that a memory's circuit gets where none is named. */
  static String usualName() {
    return "uniform";
  }

  /** Returns the names of the models. */
  static List<String> names() {
    return List.of("circuit", "si1000", "uniform", "sd6");
  }
}
