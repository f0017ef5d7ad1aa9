package org.cellulate.simulate.rare;

import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.cellulate.internal.support.Lazy;
import org.cellulate.simulate.paths.PathSampling;
import org.cellulate.simulate.sampling.FaultSpace;
import org.jspecify.annotations.Nullable;

/** What one machine builds from a fault space, once for all its jobs. */
final class SpaceTools {
  final FaultSpace space;
  final NoiseScaling uniform;
  final Lazy<FaultNeighbours> neighbours;

  private final Queue<JobContext> idle = new ConcurrentLinkedQueue<>();
  private @Nullable PathSampling paths;

  SpaceTools(FaultSpace space) {
    this.space = space;
    uniform = NoiseScaling.uniform(space.means());
    neighbours = new Lazy<>(() -> new FaultNeighbours(space));
  }

  /** Lends a context, so that decoders are built seldom. */
  <T> T borrow(Function<JobContext, T> jobs) {
    JobContext context = Objects.requireNonNullElseGet(idle.poll(), () -> new JobContext(space));
    T result = jobs.apply(context);
    idle.add(context);
    return result;
  }

  /**
   * Returns the sampler of paths, if those describe the failures.
   *
   * @param likely makes its first guess for so many detectors, if this is the first call
   */
  synchronized Optional<PathSampling> paths(IntFunction<double[]> likely) {
    if (paths == null) {
      paths =
          space
              .onGraph()
              .get()
              .flatMap(graph -> PathSampling.of(graph, likely.apply(graph.matter().length())))
              .orElse(null);
    }
    return Optional.ofNullable(paths);
  }
}
