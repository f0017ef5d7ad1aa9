package org.cellulate.simulate.sweep;

import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cellulate.simulate.sampling.Sampler;
import org.cellulate.simulate.sampling.SamplerRecipe;
import org.jspecify.annotations.Nullable;

/**
 * The samplers of one point on one machine. A job borrows one, so that decoders are built seldom.
 */
final class SamplerPool implements Serializable {
  private static final long serialVersionUID = 1;

  private record Built(Supplier<Sampler> maker, Queue<Sampler> idle) {}

  private final SamplerRecipe recipe;

  /** Soft, since a cluster's machines are not told when a point has ended. */
  private transient @Nullable SoftReference<Built> built;

  SamplerPool(SamplerRecipe recipe) {
    this.recipe = recipe;
  }

  <T> T borrow(Function<Sampler, T> job) {
    Built pool = built();
    Sampler sampler = Objects.requireNonNullElseGet(pool.idle.poll(), pool.maker);
    T result = job.apply(sampler);
    pool.idle.add(sampler);
    return result;
  }

  private synchronized Built built() {
    Built pool = built == null ? null : built.get();
    if (pool == null) {
      pool = new Built(recipe.build(), new ConcurrentLinkedQueue<>());
      built = new SoftReference<>(pool);
    }
    return pool;
  }
}
