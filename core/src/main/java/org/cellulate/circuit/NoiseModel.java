package org.cellulate.circuit;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.cellulate.BadInputException;
import org.cellulate.circuit.stim.StimWriter;
import org.cellulate.internal.support.Words;
import org.cellulate.noise.symptom.Chances;
import org.jspecify.annotations.Nullable;

/**
 * A rule that puts noise into any circuit, in place of whatever noise it had. Immutable.
 *
 * <p>A circuit is cut into layers at its {@code TICK}s, as if its loops were unrolled. A layer with
 * no operation gets no noise. A qubit is idle in a layer if the circuit uses it somewhere and that
 * layer does not. {@code docs/circuits.md} has the table of each model's strengths.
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
   * Newman, Fowler and Broughton, arXiv:2108.10457).
   */
  public static NoiseModel si1000(double p) {
    require("p under si1000", p, 0.2);
    double weak = scaled(p, "0.1");
    return of("si1000", new NoiseRates(p, weak, 2 * p, scaled(p, "5"), 0, p, weak, 2 * p, 0));
  }

  /** Returns noise of strength {@code p} after every operation, on every result, and when idle. */
  public static NoiseModel uniform(double p) {
    require("p under uniform", p, FULLY_MIXED);
    return of("uniform", new NoiseRates(p, p, p, p, 0, p, p, 0, 0));
  }

  /** Returns {@link #uniform} noise without the depolarizing after a measurement. */
  public static NoiseModel sd6(double p) {
    require("p under sd6", p, FULLY_MIXED);
    return of("sd6", new NoiseRates(p, p, p, p, 0, 0, p, 0, 0));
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
    return new NoiseModel(
        "circuit", strengths, new NoiseRates(gate, gate, reset, 0, measure, 0, 0, 0, data));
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
   * @throws BadInputException if the circuit has no {@code TICK}, and so no layers
   */
  @Override
  public Circuit apply(Circuit circuit) {
    return new NoisePlacement(circuit, rates).place();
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
