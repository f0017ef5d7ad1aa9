package org.cellulate.simulate.sampling;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.engine.ShotFilter;
import org.cellulate.distance.Effort;
import org.cellulate.distance.ModelDistance;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.WordTable;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.sample.PoissonSampler;

/**
 * An experiment at one strength, in which each fault occurs a Poisson number of times. That is
 * exact for every noise here, and lets faults be added, dropped and moved without regard to the
 * others. The decoder stays as it is when the means are scaled.
 *
 * @param means how often each fault occurs, on average
 * @param effects errors that show which detectors and observables the faults flip
 * @param faultOf the fault that each of those errors belongs to
 * @param failingShare about how much of a logical must occur for the decoder to fail
 * @param cannotFail whether it is proved that no faults at all cause a logical error
 * @param oracles makes a decoder for each thread
 * @param onGraph makes the same failures as paths of a graph, if they are that
 * @param observables how many observables get a rate of their own: none, or all
 */
public record FaultSpace(
    double[] means,
    ErrorModel effects,
    IntUnaryOperator faultOf,
    double failingShare,
    BooleanSupplier cannotFail,
    Supplier<FailureOracle> oracles,
    Supplier<Optional<GraphFailures>> onGraph,
    int observables) {
  /** A fault with this mean is certain, to the precision of a double. */
  private static final double CERTAIN = 37;

  private static final double HALF = 0.5;
  static final double NEARLY_ALL = 0.95;

  /** Makes a space whose failures are no paths of a graph. */
  public FaultSpace(
      double[] means,
      ErrorModel effects,
      IntUnaryOperator faultOf,
      double failingShare,
      BooleanSupplier cannotFail,
      Supplier<FailureOracle> oracles) {
    this(means, effects, faultOf, failingShare, cannotFail, oracles, Optional::empty, 0);
  }

  public int faults() {
    return means.length;
  }

  /**
   * Returns the errors of a model, where a failure is a shot that is kept and fails.
   *
   * @param leading the means of the first errors, which stand in for their chances. Those errors
   *     are the first faults, and each happens if it occurs an odd number of times
   */
  public static FaultSpace of(
      ErrorModel model, CompiledModel decoders, ShotFilter filter, double[] leading) {
    FaultSpace space = of(model, decoders, filter, leading, ModelSampler::fails);
    return leading.length > 0
        ? space
        : space.withGraph(() -> GraphFailures.of(model, decoders, filter, /* discarded= */ false));
  }

  /** Returns the errors of a model, where a shot whose gap is too small stands for a failure. */
  public static FaultSpace ofSmallGaps(
      ErrorModel model, CompiledModel decoders, ShotFilter filter) {
    return of(model, decoders, filter, new double[0], (sampler, errors) -> !sampler.isKept(errors))
        .withGraph(() -> GraphFailures.of(model, decoders, filter, /* discarded= */ true))
        .withGap(-filter.minGap());
  }

  private FaultSpace withGraph(Supplier<Optional<GraphFailures>> graph) {
    return new FaultSpace(
        means, effects, faultOf, failingShare, cannotFail, oracles, graph, observables);
  }

  /** Returns the same, with a rate for each of so many observables. */
  public FaultSpace withObservables(int count) {
    return new FaultSpace(
        means, effects, faultOf, failingShare, cannotFail, oracles, onGraph, count);
  }

  /**
   * Returns the same, where any shot that is kept stands for a failure. It suits sampling alone.
   */
  public static FaultSpace ofKept(
      ErrorModel model, CompiledModel decoders, ShotFilter filter, double[] leading) {
    return of(model, decoders, filter, leading, ModelSampler::isKept);
  }

  private static FaultSpace of(
      ErrorModel model,
      CompiledModel decoders,
      ShotFilter filter,
      double[] leading,
      BiPredicate<ModelSampler, IntList> test) {
    Supplier<ModelSampler> samplers = ModelSampler.oracles(model, decoders, filter);
    Supplier<FailureOracle> failures = () -> samplers.get().oracle(test);
    FaultSpace space =
        model.hasExclusiveCases()
            ? ChannelFaults.of(model, leading.length, failures)
            : independent(model, leading.length, filter.detectorsThatMatter(decoders), failures);
    System.arraycopy(leading, 0, space.means, 0, leading.length);
    return space;
  }

  /** Returns the same faults, with a rule for which failures {@link FailureOracle#counts count}. */
  public FaultSpace counting(BiPredicate<IntList, SplittableRandom> rule) {
    record Counting(FailureOracle oracle, BiPredicate<IntList, SplittableRandom> rule)
        implements FailureOracle {
      @Override
      public double failureChance(IntList faults) {
        return oracle.failureChance(faults);
      }

      @Override
      public boolean counts(IntList faults, SplittableRandom random) {
        return rule.test(faults, random);
      }

      @Override
      public BitSet wrongObservables() {
        return oracle.wrongObservables();
      }
    }
    return new FaultSpace(
        means,
        effects,
        faultOf,
        failingShare,
        cannotFail,
        () -> new Counting(oracles.get(), rule),
        Optional::empty,
        observables);
  }

  /**
   * Returns the same faults, for failures that keep a gap. Those need more than half of a logical:
   * a share s of one of weight W leaves the gap (2s - 1) W. A negative gap stands for shots that
   * come so near to failing. The result proves nothing by itself.
   */
  public FaultSpace withGap(double gap) {
    double share = failingShare;
    if (gap != 0) {
      int[] logical =
          ModelDistance.of(effects, Effort.standard().withTimeLimit(Duration.ZERO)).witness();
      double weight =
          Arrays.stream(logical)
              .mapToDouble(error -> -Math.log(means[faultOf.applyAsInt(error)]))
              .sum();
      double lead = HALF * gap / Math.max(weight, Math.abs(gap));
      share = Math.max(1 - NEARLY_ALL, Math.min(NEARLY_ALL, HALF + lead));
    }
    return new FaultSpace(
        means, effects, faultOf, share, () -> false, oracles, onGraph, observables);
  }

  /**
   * Returns independent errors, each of which happens if it occurs an odd number of times. Errors
   * that look alike to the decoder are one fault, but for the {@code leading} ones. One of chance
   * above 1/2 always happens, and its fault undoes it.
   */
  private static FaultSpace independent(
      ErrorModel model, int leading, BitSet matter, Supplier<FailureOracle> failures) {
    ErrorModel.Builder merged = ErrorModel.builder().name(model.name());
    WordTable seen = new WordTable();
    IntList examples = new IntList();
    IntList usual = new IntList();
    double[] means = new double[model.errors()];
    for (int error = 0; error < model.errors(); error++) {
      double p = model.probability(error);
      if (p > HALF) {
        usual.add(error);
        p = 1 - p;
      }
      int[] detectors =
          Arrays.stream(model.errorDetectors().row(error)).filter(matter::get).toArray();
      int[] observables = model.errorObservables().row(error);
      if (p == 0 || detectors.length + observables.length == 0) {
        continue;
      }
      int fault =
          error < leading
              ? seen.number(WordTable.scramble(error + 1L), error)
              : seen.number(hash(detectors, observables, 1), hash(detectors, observables, 2));
      if (fault == examples.size()) {
        examples.add(error);
        Arrays.stream(detectors).forEach(merged::detector);
        Arrays.stream(observables).forEach(merged::observable);
        merged.endError(HALF / 2);
      }
      means[fault] = Math.min(CERTAIN / 2, means[fault] + PoissonSampler.meanForOdd(p));
    }
    BiConsumer<IntList, IntList> listErrors =
        (faults, errors) -> {
          errors.addAll(usual);
          for (int i = 0; i < faults.size(); i++) {
            errors.add(examples.get(faults.get(i)));
          }
        };
    return new FaultSpace(
        Arrays.copyOf(means, examples.size()),
        merged.build(),
        error -> error,
        HALF,
        () -> examples.isEmpty() ? failures.get().failureChance(usual) == 0 : hasNoLogical(model),
        () -> failures.get().after(listErrors));
  }

  private static long hash(int[] detectors, int[] observables, long salt) {
    long hash = WordTable.scramble(salt);
    for (int detector : detectors) {
      hash = WordTable.scramble(hash + detector + 1);
    }
    for (int observable : observables) {
      hash = WordTable.scramble(hash + ~observable);
    }
    return hash;
  }

  /** A decoder may take the parts of an error apart, so not even they may make a logical. */
  static boolean hasNoLogical(ErrorModel model) {
    ErrorModel.Builder parts = ErrorModel.builder();
    for (int error = 0; error < model.errors(); error++) {
      for (int part = model.partStart(error); part < model.partEnd(error); part++) {
        Arrays.stream(model.partDetectors().row(part)).forEach(parts::detector);
        Arrays.stream(model.partObservables().row(part)).forEach(parts::observable);
        parts.endError(model.probability(error));
      }
    }
    return !ModelDistance.of(parts.build(), Effort.standard().withTimeLimit(Duration.ZERO))
        .exists();
  }

  /** Returns the mean at which a fault occurs at least once with chance {@code p}. */
  static double meanForAny(double p) {
    return p >= 1 ? CERTAIN : -Math.log1p(-p);
  }
}
