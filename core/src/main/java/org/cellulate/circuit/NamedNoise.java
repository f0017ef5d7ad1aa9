package org.cellulate.circuit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cellulate.BadInputException;
import org.cellulate.circuit.NoiseRates.Measurement;
import org.cellulate.circuit.stim.Instruction;
import org.cellulate.circuit.stim.StimWriter;
import org.cellulate.noise.symptom.Chances;

/** One of the models that {@link NoiseModel} names, as the strength at each kind of place. */
record NamedNoise(String name, Map<String, Double> strengths, NoiseRates rates)
    implements NoiseModel {
  private static final double FULLY_MIXED = Chances.fullyDepolarizing(1);

  static NoiseModel si1000(double p) {
    require("p under si1000", p, 0.2);
    double weak = scaled(p, "0.1");
    Measurement measure = new Measurement(scaled(p, "5"), /* flipsQubit= */ false, 0, p);
    return of("si1000", new NoiseRates(p, weak, 2 * p, measure, weak, weak, 2 * p, 0));
  }

  static NoiseModel uniform(double p) {
    require("p under uniform", p, FULLY_MIXED);
    Measurement measure = new Measurement(p, /* flipsQubit= */ false, 0, p);
    return of("uniform", new NoiseRates(p, p, p, measure, p, p, 0, 0));
  }

  static NoiseModel sd6(double p) {
    require("p under sd6", p, FULLY_MIXED);
    Measurement measure = new Measurement(p, /* flipsQubit= */ true, p, 0);
    return of("sd6", new NoiseRates(p, p, p, measure, p, 0, 0, 0));
  }

  static NoiseModel circuit(double gate, double data, double reset, double measure) {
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
    return new NamedNoise(
        "circuit",
        Collections.unmodifiableMap(strengths),
        new NoiseRates(gate, gate, reset, flip, 0, 0, 0, data));
  }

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
  public String toString() {
    return name + strengths;
  }

  private static NoiseModel of(String name, NoiseRates rates) {
    return new NamedNoise(name, Map.of("p", rates.twoQubit()), rates);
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
