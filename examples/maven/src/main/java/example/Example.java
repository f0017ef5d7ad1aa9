package example;

import java.nio.file.Path;
import java.util.Arrays;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.decode.Decoder;
import org.cellulate.decode.Decoders;
import org.cellulate.distance.Parameters;
import org.cellulate.family.Families;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.Shot;
import org.cellulate.simulate.Rate;
import org.cellulate.simulate.Simulation;

/** Finds a code's distance. Then reads a circuit, samples it and decodes it. */
public final class Example {
  private static final int SHOTS = 10_000;

  private Example() {}

  public static void main(String[] args) {
    CssCode code = Families.mixedHoles(2, 2, 3).code();
    Parameters found = Parameters.of(code);
    Pauli lightest = found.distance().orElseThrow().witness();
    System.out.println(found + " " + lightest);

    Circuit circuit = Circuit.read(Path.of("../repetition.stim"));
    ErrorModel model = NoiseModel.si1000(0.01).apply(circuit).errorModel();

    Decoder decoder = Decoders.matching().compile(model);
    long wrong = model.shots(1).limit(SHOTS).filter(shot -> !isUndone(shot, decoder)).count();
    System.out.println(wrong + " errors in " + SHOTS + " shots");

    // The same on every core, until there are enough errors.
    Rate rate = Simulation.of(model).seed(1).maxErrors(2_000).rate();
    System.out.println("rate " + rate.value() + " from " + rate.low() + " to " + rate.high());
  }

  private static boolean isUndone(Shot shot, Decoder decoder) {
    return Arrays.equals(decoder.predict(shot.detectors()), shot.observables());
  }
}
