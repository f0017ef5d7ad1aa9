package org.cellulate.noise;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Lazy;
import org.cellulate.internal.text.TextFile;
import org.cellulate.noise.sample.ChannelSampler;
import org.cellulate.noise.sample.ErrorSource;
import org.cellulate.noise.sample.ShotRandom;
import org.cellulate.noise.symptom.Chances;
import org.cellulate.noise.symptom.Heralds;
import org.cellulate.noise.symptom.Symptoms;
import org.jspecify.annotations.Nullable;

/**
 * Errors, each with a probability and the detectors and observables that it flips: Stim's detector
 * error model, with its loops unrolled. Immutable.
 *
 * <p>The errors fall into independent <em>channels</em>. Most channels are one error. A longer one
 * is a run of errors, its <em>cases</em>, of which at most one happens, as for an erased qubit.
 *
 * <p>An error is the sum of one or more <em>parts</em>, which Stim writes with {@code ^} between
 * them. It always happens whole. The parts only tell a matching decoder which edges it lies on.
 */
public final class ErrorModel {
  /** Probabilities that were rounded when they were written may add up to this. */
  private static final double NEARLY_ONE = 1 + 1e-7;

  private final String name;
  private final double[] probabilities;
  private final int[] partStarts;
  private final SparseMatrix partDetectors;
  private final SparseMatrix partObservables;
  private final Map<Integer, double[]> coordinates;
  private final IntFunction<@Nullable Origin> origins;

  /** The errors that are in the channel of the error before them. */
  private final BitSet laterCases;

  private final BitSet heralded;

  private final Lazy<SparseMatrix> errorDetectors;
  private final Lazy<SparseMatrix> errorObservables;

  private ErrorModel(Builder built) {
    name = built.name;
    probabilities = Arrays.copyOf(built.probabilities, built.partStarts.size() - 1);
    partStarts = built.partStarts.toArray();
    partDetectors = built.detectors.toMatrix();
    partObservables = built.observables.toMatrix();
    coordinates = new HashMap<>(built.coordinates);
    origins = built.origins;
    laterCases = (BitSet) built.laterCases.clone();
    heralded = (BitSet) built.heralded.clone();
    errorDetectors = new Lazy<>(() -> sumParts(partDetectors));
    errorObservables = new Lazy<>(() -> sumParts(partObservables));
  }

  private ErrorModel(ErrorModel same, String name, double[] probabilities, BitSet laterCases) {
    this.name = name;
    this.probabilities = probabilities;
    partStarts = same.partStarts;
    partDetectors = same.partDetectors;
    partObservables = same.partObservables;
    coordinates = same.coordinates;
    origins = same.origins;
    this.laterCases = laterCases;
    heralded = same.heralded;
    errorDetectors = same.errorDetectors;
    errorObservables = same.errorObservables;
  }

  /** Reads a {@code .dem} file, however its text was saved. Refuses an empty one. */
  public static ErrorModel read(Path file) {
    try (TextFile text = TextFile.open(file)) {
      return DemReader.read(text);
    }
  }

  /** Reads the text of a {@code .dem} file. */
  public static ErrorModel parse(String text) {
    return DemReader.parse("the error model", text);
  }

  /** Starts a model with no errors. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns what messages call this model: its file, or that of its circuit. */
  public String name() {
    return name;
  }

  /** Returns this model under another name. */
  public ErrorModel withName(String name) {
    return new ErrorModel(this, name, probabilities, laterCases);
  }

  /** Returns the number of detectors. */
  public int detectors() {
    return partDetectors.columns();
  }

  /** Returns the number of observables. */
  public int observables() {
    return partObservables.columns();
  }

  /** Returns the number of errors. */
  public int errors() {
    return probabilities.length;
  }

  /** Returns the chance that an error happens. */
  public double probability(int error) {
    return probabilities[error];
  }

  /** Returns the chance of each error, in a new array. */
  public double[] probabilities() {
    return probabilities.clone();
  }

  /** Returns the same errors with other chances: one for each, from 0 to 1. */
  public ErrorModel withProbabilities(double[] chances) {
    if (chances.length != errors()) {
      throw new BadInputException(
          "give one probability for each error: %s, not %s.".formatted(errors(), chances.length));
    }
    double[] checked = new double[chances.length];
    Arrays.setAll(checked, error -> Chances.require(chances[error]));
    double sum = 0;
    for (int error = 0; error < checked.length; error++) {
      sum = laterCases.get(error) ? addCase(sum, checked[error]) : checked[error];
    }
    return new ErrorModel(this, name, checked, laterCases);
  }

  private static double addCase(double sum, double probability) {
    if (sum + probability > NEARLY_ONE) {
      throw new BadInputException(
          "errors that exclude each other have probabilities that add up to %s, which is more than 1."
              .formatted(sum + probability));
    }
    return sum + probability;
  }

  /** Returns a row for each error, listing the detectors that it flips. */
  public SparseMatrix errorDetectors() {
    return errorDetectors.get();
  }

  /** Returns a row for each error, listing the observables that it flips. */
  public SparseMatrix errorObservables() {
    return errorObservables.get();
  }

  /** Returns the number of the first part of {@code error}. */
  public int partStart(int error) {
    return partStarts[error];
  }

  /** Returns the number after the last part of {@code error}. */
  public int partEnd(int error) {
    return partStarts[error + 1];
  }

  /** Returns a row for each part, listing its detectors. */
  public SparseMatrix partDetectors() {
    return partDetectors;
  }

  /** Returns a row for each part, listing its observables. */
  public SparseMatrix partObservables() {
    return partObservables;
  }

  /** Returns a detector's coordinates, or none if it was given none. */
  public double[] coordinates(int detector) {
    double[] given = coordinates.get(detector);
    return given == null ? new double[0] : given.clone();
  }

  /** Writes what an error flips as Stim would, as in {@code D3 D7 L0}. */
  public String symptom(int error) {
    return Symptoms.describe(errorDetectors().row(error), errorObservables().row(error));
  }

  /** Returns where an error comes from. Of several faults with one symptom, it is the plainest. */
  public Optional<Origin> origin(int error) {
    return Optional.ofNullable(origins.apply(Objects.checkIndex(error, errors())));
  }

  /** Says whether any channel has several cases. */
  public boolean hasExclusiveCases() {
    return !laterCases.isEmpty();
  }

  /** Returns the first error of the channel that {@code error} is in. */
  public int channelStart(int error) {
    return laterCases.previousClearBit(error);
  }

  /** Returns the number after the last error of the channel that {@code error} is in. */
  public int channelEnd(int error) {
    return laterCases.nextClearBit(error + 1);
  }

  /**
   * Says whether an error's channel has several cases, and is one of Stim's {@code HERALDED_} ones
   * or a chain that flips a flag qubit.
   */
  public boolean isHeralded(int error) {
    return heralded.get(channelStart(error));
  }

  /** Says whether some detector is the herald of a {@link #isHeralded heralded} channel. */
  public boolean hasHeralds() {
    return !Heralds.declared(this).isEmpty();
  }

  /**
   * Returns the same errors, each as a channel of its own. That is right to first order, and is
   * what Stim calls {@code approximate_disjoint_errors}.
   */
  public ErrorModel withIndependentErrors() {
    return new ErrorModel(this, name, probabilities, new BitSet());
  }

  /** Returns the same errors, but that none flips any of these detectors. Nothing is renumbered. */
  public ErrorModel withoutDetectors(BitSet ignored) {
    Builder rest = builderWithoutErrors();
    for (int error = 0; error < errors(); error++) {
      boolean isFirstPart = true;
      for (int part = partStart(error); part < partEnd(error); part++) {
        int[] kept = Arrays.stream(partDetectors.row(part)).filter(d -> !ignored.get(d)).toArray();
        if (kept.length + partObservables.weight(part) > 0) {
          if (!isFirstPart) {
            rest.separator();
          }
          isFirstPart = false;
          Arrays.stream(kept).forEach(rest::detector);
          Arrays.stream(partObservables.row(part)).forEach(rest::observable);
        }
      }
      rest.endError(probabilities[error]);
    }
    return rest.build();
  }

  /** Says whether each part of each error that can happen flips at most two detectors. */
  public boolean isGraphlike() {
    for (int error = 0; error < errors(); error++) {
      for (int part = partStart(error); part < partEnd(error); part++) {
        if (partDetectors.weight(part) > 2 && probabilities[error] > 0) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Returns a graphlike model of the same errors in the same order: this one, or one whose wide
   * parts are split into the symptoms of other errors.
   *
   * @throws BadInputException naming an error that cannot be split
   */
  public ErrorModel decomposed() {
    return isGraphlike() ? this : new ModelDecomposition(this).result();
  }

  /** Returns an endless stream of independent shots, which the seed decides. */
  public Stream<Shot> shots(long seed) {
    ErrorSource sampler = ChannelSampler.of(this);
    return LongStream.iterate(0, shot -> shot + 1)
        .mapToObj(
            shot -> {
              ShotRandom random =
                  new ShotRandom(ShotRandom.scramble(seed), ShotRandom.scramble(~seed));
              random.startShot(shot);
              IntList errors = new IntList();
              sampler.draw(random, errors);
              return new Shot(this, errors.toArray());
            });
  }

  /** Writes a {@code .dem} file, atomically. Every number reads back exactly. */
  public void write(Path file) {
    AtomicFile.writeText(file, this::write);
  }

  /** Writes the text of a {@code .dem} file. */
  public void write(Writer out) throws IOException {
    DemWriter.write(this, out);
  }

  /** Returns the text of a {@code .dem} file. */
  @Override
  public String toString() {
    return AtomicFile.text(this::write);
  }

  private SparseMatrix sumParts(SparseMatrix parts) {
    if (parts.rows() == errors()) {
      return parts;
    }
    SparseMatrix.Builder sums = SparseMatrix.builder(parts.columns());
    for (int error = 0; error < errors(); error++) {
      for (int one = parts.start(partStart(error)); one < parts.end(partEnd(error) - 1); one++) {
        sums.add(parts.column(one));
      }
      sums.endRow();
    }
    return sums.build();
  }

  /** Starts a model with all of this one but its errors, which must be added in their order. */
  Builder builderWithoutErrors() {
    Builder copy = builder().name(name).origins(origins);
    copy.laterCases.or(laterCases);
    copy.heralded.or(heralded);
    copy.coordinates.putAll(coordinates);
    return copy.declareDetectors(detectors()).declareObservables(observables());
  }

  /**
   * Collects a model target by target. A target that is added twice to a part cancels.
   *
   * <pre>{@code
   * builder.detector(0).detector(1).separator().detector(4).observable(0).endError(0.01);
   * }</pre>
   */
  public static final class Builder {
    private final GrowingRows detectors = new GrowingRows();
    private final GrowingRows observables = new GrowingRows();
    private final IntList partStarts = new IntList();
    private final Map<Integer, double[]> coordinates = new HashMap<>();
    private double[] probabilities = new double[16];
    private String name = "the error model";
    private IntFunction<@Nullable Origin> origins = error -> null;
    private final BitSet laterCases = new BitSet();
    private final BitSet heralded = new BitSet();
    private double channelProbability;

    private Builder() {
      partStarts.add(0);
    }

    /** Adds a detector to the current part. */
    public Builder detector(int detector) {
      detectors.add(detector);
      return this;
    }

    /** Adds an observable to the current part. */
    public Builder observable(int observable) {
      observables.add(observable);
      return this;
    }

    /** Ends the current part and starts another of the same error: Stim's {@code ^}. */
    public Builder separator() {
      detectors.endRow();
      observables.endRow();
      return this;
    }

    /** Puts the current error in the channel of the one before it, so that they never coincide. */
    public Builder excludingPrevious() {
      int error = partStarts.size() - 1;
      if (error == 0) {
        throw new BadInputException("the first error has no error before it to exclude.");
      }
      laterCases.set(error);
      return this;
    }

    /** Says that the current error begins a channel that {@link ErrorModel#isHeralded}. */
    public Builder heralded() {
      heralded.set(partStarts.size() - 1);
      return this;
    }

    /** Ends the current part and its error. */
    public Builder endError(double probability) {
      Chances.require(probability);
      int error = partStarts.size() - 1;
      channelProbability =
          laterCases.get(error) ? addCase(channelProbability, probability) : probability;
      separator();
      if (error == probabilities.length) {
        probabilities = Arrays.copyOf(probabilities, error + (error >> 1));
      }
      probabilities[error] = probability;
      partStarts.add(detectors.rows());
      return this;
    }

    /** Declares a detector and places it. The first place given is kept. */
    public Builder coordinates(int detector, double... place) {
      detectors.include(detector);
      if (place.length > 0) {
        coordinates.putIfAbsent(detector, place.clone());
      }
      return this;
    }

    /** Makes the model have at least {@code count} detectors. */
    public Builder declareDetectors(int count) {
      detectors.widen(count);
      return this;
    }

    /** Makes the model have at least {@code count} observables. */
    public Builder declareObservables(int count) {
      observables.widen(count);
      return this;
    }

    /** Sets what messages call the model. */
    public Builder name(String name) {
      this.name = name;
      return this;
    }

    /** Sets where each error comes from, by its number. It is asked only when that is wanted. */
    public Builder origins(IntFunction<@Nullable Origin> origins) {
      this.origins = origins;
      return this;
    }

    /** Returns the model. The last error must have been ended. */
    public ErrorModel build() {
      if (detectors.isRowOpen()
          || observables.isRowOpen()
          || detectors.rows() != partStarts.get(partStarts.size() - 1)) {
        throw new IllegalStateException("the last error was not ended");
      }
      return new ErrorModel(this);
    }
  }
}
