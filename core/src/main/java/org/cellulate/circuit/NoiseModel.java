package org.cellulate.circuit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.cellulate.BadInputException;
import org.cellulate.circuit.NoiseRates.Measurement;
import org.cellulate.circuit.stim.Instruction;
import org.cellulate.circuit.stim.StimWriter;
import org.cellulate.internal.support.Words;
import org.cellulate.noise.symptom.Chances;
import org.jspecify.annotations.Nullable;

/**
 * A rule that puts noise into any circuit, in place of whatever noise it had. Immutable.
 *
 * <p>Operations and loops with the tag {@code noiseless-virtual} get no noise, and nor do the
 * {@code MPP}s that open and close a circuit. {@code docs/circuit-noise.md} has each model's
 * strengths, and the rules for layers.
 */
public final class NoiseModel implements UnaryOperator<Circuit> {
  private static final List<String> NAMES = List.of("circuit", "si1000", "uniform", "sd6");
  private static final double FULLY_MIXED = Chances.fullyDepolarizing(1);

  private final String name;
  private final Map<String, Double> strengths;
  private final NoiseRates rates;

  private NoiseModel(String name, Map<String, Double> strengths, NoiseRates rates) {
    this.name = name;
    this.strengths = Collections.unmodifiableMap(strengths);
    this.rates = rates;
  }

  /**
   * Returns noise like that of superconducting hardware, where measuring is slow and poor (Gidney,
   * Newman, Fowler and Broughton, arXiv:2108.10457), in the form that Strilanc/midout gives it.
   */
  public static NoiseModel si1000(double p) {
    require("p under si1000", p, 0.2);
    double weak = scaled(p, "0.1");
    Measurement measure = new Measurement(scaled(p, "5"), /* flipsQubit= */ false, 0, p);
    return of("si1000", new NoiseRates(p, weak, 2 * p, measure, weak, weak, 2 * p, 0));
  }

  /** Returns noise of strength {@code p} after every operation, on every result, and when idle. */
  public static NoiseModel uniform(double p) {
    require("p under uniform", p, FULLY_MIXED);
    Measurement measure = new Measurement(p, /* flipsQubit= */ false, 0, p);
    return of("uniform", new NoiseRates(p, p, p, measure, p, p, 0, 0));
  }

  /**
   * Returns the standard depolarizing noise of arXiv:2108.10457. It is {@link #uniform}, except
   * that a measurement's noise strikes its qubits beforehand, and an empty layer takes no time.
   */
  public static NoiseModel sd6(double p) {
    require("p under sd6", p, FULLY_MIXED);
    Measurement measure = new Measurement(p, /* flipsQubit= */ true, p, 0);
    return of("sd6", new NoiseRates(p, p, p, measure, p, 0, 0, 0));
  }

  /** Returns the noise of Stim's generated circuits, with {@code p} for all four of its kinds. */
  public static NoiseModel circuit(double p) {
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
  public static NoiseModel circuit(double gate, double data, double reset, double measure) {
    require("depolarizing noise after gates", gate, FULLY_MIXED);
    require("depolarizing noise before rounds", data, FULLY_MIXED);
    require("the chance of a flip after a reset", reset, 1);
    require("the chance of a flip before a measurement", measure, 1);
    Map<String, Double> strengths = new LinkedHashMap<>();
    strengths.put("gate", gate);
    strengths.put("data", data);
    strengths.put("reset", reset);
    strengths.put("measure", measure);
    Measurement flip = new Measurement(measure, /* flipsQubit= */ true, 0, 0);
    return new NoiseModel(
        "circuit", strengths, new NoiseRates(gate, gate, reset, flip, 0, 0, 0, data));
  }

  /** Returns the model with one of the {@link #names}, in either case. */
  public static NoiseModel named(String name, double p) {
    return switch (name.strip().toLowerCase(Locale.ROOT)) {
      case "circuit" -> circuit(p);
      case "si1000" -> si1000(p);
      case "uniform" -> uniform(p);
      case "sd6" -> sd6(p);
      default ->
          throw new BadInputException(
              "there is no circuit noise %s.%s The kinds are %s."
                  .formatted(
                      Words.quote(name), Words.suggestion(name, NAMES), Words.list(NAMES, "and")));
    };
  }

  /** Returns the name of the model that a memory's circuit gets where none is named. */
  public static String usualName() {
    return "uniform";
  }

  /** Returns the names of the models. */
  public static List<String> names() {
    return NAMES;
  }

  /** Returns one of the {@link #names}. */
  public String name() {
    return name;
  }

  /** Returns the numbers that were given: p, or else gate, data, reset and measure. */
  public Map<String, Double> strengths() {
    return strengths;
  }

  /**
   * Returns a circuit with this noise and no other, in time linear in its text. Loops stay loops.
   *
   * @throws BadInputException if its layers are unclear, as when one uses a qubit twice, or if this
   *     noise has no rule for one of its operations
   */
  @Override
  public Circuit apply(Circuit circuit) {
    PerfectEnds parts = PerfectEnds.of(circuit);
    List<Instruction> middle = Instruction.withoutNoise(parts.middle());
    List<Instruction> noisy = new ArrayList<>(Instruction.withoutNoise(parts.start()));
    noisy.addAll(
        name.equals("circuit")
            ? RoundNoise.place(circuit.name(), middle, rates)
            : LayerNoise.place(circuit.name(), middle, rates));
    noisy.addAll(Instruction.withoutNoise(parts.end()));
    return circuit.with(noisy);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NoiseModel that && name.equals(that.name) && rates.equals(that.rates);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, rates);
  }

  @Override
  public String toString() {
    return name + strengths;
  }

  private static NoiseModel of(String name, NoiseRates rates) {
    return new NoiseModel(name, Map.of("p", rates.twoQubit()), rates);
  }

  /** Multiplies in decimal, so that a file says 0.0003 and not 0.00030000000000000003. */
  private static double scaled(double p, String factor) {
    return BigDecimal.valueOf(p).multiply(new BigDecimal(factor)).doubleValue();
  }

  private static void require(String what, double p, double most) {
    if (!(p >= 0 && p <= most)) {
      throw new BadInputException(
          "%s must be from 0 to %s, not %s.".formatted(what, StimWriter.number(most), p));
    }
  }
}
