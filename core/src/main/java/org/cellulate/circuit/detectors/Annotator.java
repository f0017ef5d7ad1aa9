package org.cellulate.circuit.detectors;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cellulate.BadInputException;
import org.cellulate.circuit.analysis.Analyser;
import org.cellulate.circuit.detectors.ShortenedCircuit.Length;
import org.cellulate.circuit.stim.Instruction;
import org.cellulate.circuit.stim.Sizes;
import org.cellulate.noise.ErrorModel;

/** Adds a circuit's missing detectors. It solves a few passes of each loop, and more if it must. */
public final class Annotator {
  private static final Length WHOLE = new Length(Long.MAX_VALUE, 1);

  /** Each allows for loops that settle later, and that repeat with longer periods. */
  private static final List<Length> LENGTHS =
      List.of(new Length(7, 6), new Length(24, 12), new Length(120, 420));

  /**
   * A circuit with all its detectors.
   *
   * @param shortened the same with few passes of each loop, and those unrolled
   * @param logicals how many logical parities the circuit did not declare. They are observables now
   *     if it declared none, and are otherwise left out
   */
  public record Annotated(
      List<Instruction> instructions, Supplier<List<Instruction>> shortened, int logicals) {}

  private Annotator() {}

  /** Refuses a circuit whose own detectors or observables are not deterministic. */
  public static Annotated annotate(String source, List<Instruction> instructions, Sizes sizes) {
    sizes.requireWhole(source);
    return withEnoughPasses(length -> annotate(source, instructions, sizes, length));
  }

  private static <T> T withEnoughPasses(Function<Length, T> solve) {
    for (Length length : LENGTHS) {
      try {
        return solve.apply(length);
      } catch (ShortenedCircuit.TooShort tooShort) {
        // The next length is tried.
      }
    }
    return solve.apply(WHOLE);
  }

  private static Annotated annotate(
      String source, List<Instruction> instructions, Sizes sizes, Length length) {
    ShortenedCircuit circuit = shorten(source, instructions, sizes, length);
    if (sizes.detectors() + sizes.observables() > 0) {
      requireCertain(source, instructions, circuit, length.equals(LENGTHS.get(LENGTHS.size() - 1)));
    }
    DetectorFinder.Found found = DetectorFinder.of(circuit.operations);
    List<Parity> observables = sizes.observables() == 0 ? found.logicals() : List.of();
    return new Annotated(
        new DetectorWriter(circuit, found, observables, /* whole= */ true).write(),
        () -> new DetectorWriter(circuit, found, observables, /* whole= */ false).write(),
        found.logicals().size());
  }

  private static ShortenedCircuit shorten(
      String source, List<Instruction> instructions, Sizes sizes, Length length) {
    Sizes.requireUnrollable(source, length.applyTo(instructions));
    return new ShortenedCircuit(instructions, sizes, length);
  }

  /** A parity may be certain only after some numbers of passes, so a short circuit is no proof. */
  private static void requireCertain(
      String source, List<Instruction> whole, ShortenedCircuit circuit, boolean isLongest) {
    try {
      requireCertain(source, circuit.unrolled);
    } catch (BadInputException random) {
      if (circuit.shortened.isEmpty()) {
        throw random;
      }
      if (isLongest) {
        try {
          Sizes.requireUnrollable(source, whole);
        } catch (BadInputException tooLong) {
          // The detector's number is that of the shortened circuit.
          throw new BadInputException(
              String.valueOf(random.getMessage()).replaceFirst("detector D\\d+", "this detector"),
              tooLong);
        }
        requireCertain(source, whole);
      }
      throw new ShortenedCircuit.TooShort();
    }
  }

  private static void requireCertain(String source, List<Instruction> instructions) {
    List<Instruction> clean = Instruction.withoutNoise(instructions);
    ErrorModel unused = Analyser.analyse(source, clean, new Sizes(clean), false, false);
  }

  /** Counts the independent certain parities that a circuit lacks. Its own must be certain. */
  public static long missingDetectors(String source, List<Instruction> instructions, Sizes sizes) {
    sizes.requireWhole(source);
    if (sizes.results() == Long.MAX_VALUE) {
      // Too many to count.
      Sizes.requireUnrollable(source, instructions);
    }
    return withEnoughPasses(
        length -> MissingParities.count(shorten(source, instructions, sizes, length)));
  }
}
