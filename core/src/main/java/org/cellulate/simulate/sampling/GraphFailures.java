package org.cellulate.simulate.sampling;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.engine.ShotFilter;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.graph.ModelGraph;

/**
 * The failures of a decoder that works on a graph, each with the logical along which it lies.
 *
 * @param parts the graph, and the model whose errors are drawn
 * @param matter the detectors that can bear on a prediction
 * @param oracles makes a decoder for each thread
 */
public record GraphFailures(ModelGraph parts, BitSet matter, Supplier<Oracle> oracles) {
  /** Decodes some errors. One thread uses it. */
  @FunctionalInterface
  public interface Oracle {
    /**
     * Says whether the errors fail. If so, it adds some of the graph's faults whose sum is cycles,
     * among them a logical. They depend on the errors alone.
     */
    boolean fails(IntList errors, IntList cycles);

    /** As {@link FailureOracle#wrongObservables}. */
    default BitSet wrongObservables() {
      return new BitSet();
    }
  }

  /**
   * Returns the shots that keep a gap and fail, or else those that are {@code discarded} for their
   * gap. It gives nothing unless the errors are independent, and no detector is postselected.
   */
  static Optional<GraphFailures> of(
      ErrorModel model, CompiledModel decoders, ShotFilter filter, boolean discarded) {
    if (model.hasExclusiveCases() || !filter.detectors().isEmpty()) {
      return Optional.empty();
    }
    return decoders
        .graph()
        .filter(parts -> !parts.leavesOutParts())
        .map(
            parts -> {
              Supplier<ModelSampler> samplers =
                  ModelSampler.oracles(parts.model(), decoders, filter);
              return new GraphFailures(
                  parts,
                  decoders.detectorsThatMatter(),
                  () -> discarded ? samplers.get()::hasSmallGap : failures(parts, samplers.get()));
            });
  }

  /** The errors and their correction together are cycles. */
  private static Oracle failures(ModelGraph parts, ModelSampler sampler) {
    return new Oracle() {
      @Override
      public boolean fails(IntList errors, IntList cycles) {
        if (!sampler.fails(errors)) {
          return false;
        }
        sampler.addCorrection(cycles);
        for (int i = 0; i < errors.size(); i++) {
          parts.addFaults(errors.get(i), cycles);
        }
        return true;
      }

      @Override
      public BitSet wrongObservables() {
        return BitSet.valueOf(sampler.wrongSignature());
      }
    };
  }
}
