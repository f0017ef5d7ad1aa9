package org.cellulate.noise;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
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
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;
import org.cellulate.noise.sample.ChannelSampler;
import org.cellulate.noise.sample.ErrorSource;
import org.cellulate.noise.sample.ShotRandom;
import org.cellulate.noise.symptom.Chances;
import org.cellulate.noise.symptom.Heralds;
import org.cellulate.noise.symptom.Reach;
import org.cellulate.noise.symptom.Symptoms;
import org.jspecify.annotations.Nullable;

/**
 * Errors, each with a probability and the detectors and observables that it flips: Stim's detector
 * error model. Immutable.
 *
 * <p>The errors fall into independent <em>channels</em>. Most channels are one error. A longer one
 * is a run of errors, its <em>cases</em>, of which at most one happens, as for an erased qubit.
 *
 * <p>An error is the sum of one or more <em>parts</em>, which Stim writes with {@code ^} between
 * them. It always happens whole. The parts only tell a matching decoder which edges it lies on.
 *
 * <p>A model may keep loops, as {@link #blocks}. Its errors are numbered as if those were unrolled.
 * Counting, writing and decoding keep the loops. Asking about an error or a detector by its number,
 * but for its symptom or origin, unrolls them, once, or throws {@link BadInputException} at once if
 * they cannot fit.
 */
public final class ErrorModel {
  /** Probabilities that were rounded when they were written may add up to this. */
  private static final double NEARLY_ONE = 1 + 1e-7;

  /** The most detectors of a model that has loops. */
  public static final int MAX_DETECTORS = 2_000_000_000;

  /** A circuit or a noise with no more passes or rounds than this gets a model with no loop. */
  public static final int MOST_UNROLLED_PASSES = 200;

  /** Fewer than those, since the first and last passes are left out of the model's loop. */
  private static final long SHORT_PASSES = 150;

  private static final long SHORT_SPANS = 128;

  private static final long MAX_ERRORS = 1_000_000_000_000_000L;

  /**
   * The errors, with no loop.
   *
   * @param laterCases the errors that are in the channel of the error before them
   */
  private record Tables(
      double[] probabilities,
      int[] partStarts,
      SparseMatrix partDetectors,
      SparseMatrix partObservables,
      Map<Integer, double[]> coordinates,
      IntFunction<@Nullable Origin> origins,
      BitSet laterCases,
      BitSet heralded,
      Lazy<SparseMatrix> errorDetectors,
      Lazy<SparseMatrix> errorObservables) {
    Tables with(double[] chances, BitSet cases) {
      return new Tables(
          chances,
          partStarts,
          partDetectors,
          partObservables,
          coordinates,
          origins,
          cases,
          heralded,
          errorDetectors,
          errorObservables);
    }
  }

  private final String name;
  private final int detectors;
  private final int observables;
  private final @Nullable ModelBlock loops;
  private final Lazy<Tables> unrolled = new Lazy<>(() -> ModelLoops.unrolled(this).tables());

  /** Null until loops are unrolled. Its fields are final, so threads may read it with no lock. */
  private @Nullable Tables tables;

  private ErrorModel(String name, Tables tables) {
    this.name = name;
    this.tables = tables;
    detectors = tables.partDetectors.columns();
    observables = tables.partObservables.columns();
    loops = null;
  }

  private ErrorModel(String name, ModelBlock loops) {
    this.name = name;
    this.loops = loops;
    detectors = (int) loops.detectors();
    observables = stretches().mapToInt(ErrorModel::observables).max().orElse(0);
  }

  private Tables tables() {
    Tables known = tables;
    if (known == null) {
      known = unrolled.get();
      tables = known;
    }
    return known;
  }

  /** Returns the model that runs some blocks in turn, with their loops kept. */
  public static ErrorModel of(String name, List<ModelBlock> blocks) {
    ModelBlock all = ModelBlock.loop(1, blocks);
    if (all.detectors() > MAX_DETECTORS || all.unrolledErrors() > MAX_ERRORS) {
      throw new BadInputException(
          "%s has more than %s detectors or %s errors, which are the limits. Use fewer rounds."
              .formatted(name, Words.number(MAX_DETECTORS), Words.number((double) MAX_ERRORS)));
    }
    return blocks.isEmpty() ? builder().name(name).build() : new ErrorModel(name, all);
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
    return loops == null ? new ErrorModel(name, tables()) : new ErrorModel(name, loops);
  }

  /** Returns the number of detectors. */
  public int detectors() {
    return detectors;
  }

  /** Returns the number of observables. */
  public int observables() {
    return observables;
  }

  /** Returns the number of errors, which unrolls any loops. See {@link #unrolledErrors}. */
  public int errors() {
    return tables().probabilities.length;
  }

  /** Counts the errors without unrolling any loop. */
  public long unrolledErrors() {
    return loops == null ? errors() : loops.unrolledErrors();
  }

  /** Returns the model as a loop of one pass, whose body has its stretches and loops. */
  public ModelBlock blocks() {
    return loops != null
        ? loops
        : ModelBlock.loop(1, List.of(ModelBlock.stretch(this, ModelBlock.Shift.NONE)));
  }

  /** Refuses a model whose loops cannot be unrolled, without unrolling them. */
  public void requireUnrollable() {
    if (loops != null) {
      ModelLoops.requireUnrollable(this);
    }
  }

  /** Returns the same errors with no loop, or refuses at once if they cannot fit. */
  public ErrorModel unrolled() {
    return new ErrorModel(name, tables());
  }

  /**
   * Says whether some loop makes more than 150 passes in all, or has over 128 times as many
   * detectors as any error spans.
   */
  public boolean isLong() {
    if (loops == null) {
      return false;
    }
    long most = SHORT_SPANS * Reach.of(this).ofChannel();
    return loops.passes() > SHORT_PASSES
        || loops.body().stream().anyMatch(block -> block.repeats() > 1 && block.detectors() > most);
  }

  /**
   * Returns this model with fewer passes in its loops, but enough that no chain of so many errors,
   * each sharing a detector with the next, can reach from one end of a loop to the other. The two
   * models then have the same such chains, but for shifts.
   */
  public ErrorModel shortened(int errors) {
    if (loops == null) {
      return this;
    }
    Reach reach = Reach.of(this);
    long detectors = (long) errors * reach.ofChannel() + reach.overhang();
    return new ErrorModel(name, ModelLoops.shortened(loops, errors, detectors));
  }

  private Stream<ErrorModel> stretches() {
    return blocks().stretches().map(ModelBlock::errors);
  }

  /** Counts the errors, targets and coordinates. */
  long size() {
    return 2L * errors()
        + partDetectors().ones()
        + partObservables().ones()
        + tables().coordinates.values().stream().mapToLong(place -> 2 + place.length).sum();
  }

  /** Says whether any error has a chance of happening. */
  public boolean isNoisy() {
    return stretches().anyMatch(each -> Arrays.stream(each.tables().probabilities).sum() > 0);
  }

  /** Returns the chance that an error happens. */
  public double probability(int error) {
    return tables().probabilities[error];
  }

  /** Returns the chance of each error, in a new array. */
  public double[] probabilities() {
    return tables().probabilities.clone();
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
      sum = tables().laterCases.get(error) ? addCase(sum, checked[error]) : checked[error];
    }
    return new ErrorModel(name, tables().with(checked, tables().laterCases));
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
    return tables().errorDetectors.get();
  }

  /** Returns a row for each error, listing the observables that it flips. */
  public SparseMatrix errorObservables() {
    return tables().errorObservables.get();
  }

  /** Returns the number of the first part of {@code error}. */
  public int partStart(int error) {
    return tables().partStarts[error];
  }

  /** Returns the number after the last part of {@code error}. */
  public int partEnd(int error) {
    return tables().partStarts[error + 1];
  }

  /** Returns a row for each part, listing its detectors. */
  public SparseMatrix partDetectors() {
    return tables().partDetectors;
  }

  /** Returns a row for each part, listing its observables. */
  public SparseMatrix partObservables() {
    return tables().partObservables;
  }

  /** Returns a detector's coordinates, or none if it was given none. */
  public double[] coordinates(int detector) {
    double[] given = tables().coordinates.get(detector);
    return given == null ? new double[0] : given.clone();
  }

  /** Writes what an error flips as Stim would, as in {@code D3 D7 L0}. */
  public String symptom(int error) {
    ModelBlock.Place place = locate(error);
    int[] fired = place.stretch().errorDetectors().row(place.error());
    Arrays.setAll(fired, i -> fired[i] + (int) place.shift().detectors());
    return Symptoms.describe(fired, place.stretch().errorObservables().row(place.error()));
  }

  /** Returns where an error comes from. Of several faults with one symptom, it is the plainest. */
  public Optional<Origin> origin(int error) {
    ModelBlock.Place place = locate(error);
    return Optional.ofNullable(place.stretch().tables().origins.apply(place.error()))
        .map(origin -> origin.delayed(place.shift().ticks()));
  }

  private ModelBlock.Place locate(int error) {
    return loops == null
        ? new ModelBlock.Place(this, Objects.checkIndex(error, errors()), ModelBlock.Shift.NONE)
        : loops.locate(error);
  }

  /** Says whether any channel has several cases. */
  public boolean hasExclusiveCases() {
    return loops == null
        ? !tables().laterCases.isEmpty()
        : stretches().anyMatch(ErrorModel::hasExclusiveCases);
  }

  /** Returns the first error of the channel that {@code error} is in. */
  public int channelStart(int error) {
    return tables().laterCases.previousClearBit(error);
  }

  /** Returns the number after the last error of the channel that {@code error} is in. */
  public int channelEnd(int error) {
    return tables().laterCases.nextClearBit(error + 1);
  }

  /**
   * Says whether an error's channel has several cases, and is one of Stim's {@code HERALDED_} ones
   * or a chain that flips a flag qubit.
   */
  public boolean isHeralded(int error) {
    return tables().heralded.get(channelStart(error));
  }

  /** Says whether some detector is the herald of a {@link #isHeralded heralded} channel. */
  public boolean hasHeralds() {
    return !Heralds.declared(isLong() ? shortened(2) : this).isEmpty();
  }

  /**
   * Returns the same errors, each as a channel of its own. That is right to first order, and is
   * what Stim calls {@code approximate_disjoint_errors}.
   */
  public ErrorModel withIndependentErrors() {
    return loops == null || !isLong()
        ? new ErrorModel(name, tables().with(tables().probabilities, new BitSet()))
        : new ErrorModel(name, loops.withErrors(ErrorModel::withIndependentErrors));
  }

  /** Returns the same errors, but that none flips any of these detectors. Nothing is renumbered. */
  public ErrorModel withoutDetectors(BitSet ignored) {
    Builder rest = builderWithoutErrors();
    for (int error = 0; error < errors(); error++) {
      boolean isFirstPart = true;
      for (int part = partStart(error); part < partEnd(error); part++) {
        int[] kept =
            Arrays.stream(tables().partDetectors.row(part)).filter(d -> !ignored.get(d)).toArray();
        if (kept.length + tables().partObservables.weight(part) > 0) {
          if (!isFirstPart) {
            rest.separator();
          }
          isFirstPart = false;
          Arrays.stream(kept).forEach(rest::detector);
          Arrays.stream(tables().partObservables.row(part)).forEach(rest::observable);
        }
      }
      rest.endError(tables().probabilities[error]);
    }
    return rest.build();
  }

  /** Says whether each part of each error that can happen flips at most two detectors. */
  public boolean isGraphlike() {
    if (loops != null) {
      return stretches().allMatch(ErrorModel::isGraphlike);
    }
    for (int error = 0; error < errors(); error++) {
      for (int part = partStart(error); part < partEnd(error); part++) {
        if (tables().partDetectors.weight(part) > 2 && tables().probabilities[error] > 0) {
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
    if (isGraphlike()) {
      return this;
    }
    Optional<ModelBlock> split = isLong() ? ModelLoops.decomposed(this) : Optional.empty();
    return split.isPresent()
        ? new ErrorModel(name, split.get())
        : new ModelDecomposition(this).result();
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

  private static SparseMatrix sumParts(SparseMatrix parts, int[] partStarts) {
    int errors = partStarts.length - 1;
    if (parts.rows() == errors) {
      return parts;
    }
    SparseMatrix.Builder sums = SparseMatrix.builder(parts.columns());
    for (int error = 0; error < errors; error++) {
      int end = parts.end(partStarts[error + 1] - 1);
      for (int one = parts.start(partStarts[error]); one < end; one++) {
        sums.add(parts.column(one));
      }
      sums.endRow();
    }
    return sums.build();
  }

  /** Starts a model with all of this one but its errors, which must be added in their order. */
  Builder builderWithoutErrors() {
    Builder copy = builder().name(name).origins(tables().origins);
    copy.laterCases.or(tables().laterCases);
    copy.heralded.or(tables().heralded);
    copy.coordinates.putAll(tables().coordinates);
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

    /**
     * Adds the errors of a model from {@code first} up to {@code end}, which are whole channels,
     * with {@code shift} added to each detector.
     */
    public Builder addErrors(ErrorModel model, int first, int end, int shift) {
      Tables from = model.tables();
      for (int error = first; error < end; error++) {
        if (from.laterCases.get(error)) {
          excludingPrevious();
        } else if (from.heralded.get(error)) {
          heralded();
        }
        for (int part = from.partStarts[error]; part < from.partStarts[error + 1]; part++) {
          if (part > from.partStarts[error]) {
            separator();
          }
          detectors.addRow(from.partDetectors, part, shift);
          observables.addRow(from.partObservables, part, 0);
        }
        endError(from.probabilities[error]);
      }
      return this;
    }

    void addCoordinates(ErrorModel model, ModelBlock.Shift shift) {
      model
          .tables()
          .coordinates
          .forEach(
              (detector, place) ->
                  coordinates(detector + (int) shift.detectors(), shift.move(place)));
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
      int[] starts = partStarts.toArray();
      SparseMatrix fired = detectors.toMatrix();
      SparseMatrix flipped = observables.toMatrix();
      return new ErrorModel(
          name,
          new Tables(
              Arrays.copyOf(probabilities, starts.length - 1),
              starts,
              fired,
              flipped,
              new HashMap<>(coordinates),
              origins,
              (BitSet) laterCases.clone(),
              (BitSet) heralded.clone(),
              new Lazy<>(() -> sumParts(fired, starts)),
              new Lazy<>(() -> sumParts(flipped, starts))));
    }
  }
}
