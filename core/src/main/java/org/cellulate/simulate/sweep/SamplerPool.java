package org.cellulate.simulate.sweep;

import java.io.Serializable;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cellulate.simulate.sampling.Sampler;
import org.cellulate.simulate.sampling.SamplerRecipe;

/**
 * The samplers of one point on one machine. A job borrows one, so that decoders are built seldom.
 */
final class SamplerPool implements Serializable {
  private static final long serialVersionUID = 1;

  private record Built(Supplier<Sampler> maker, Queue<Sampler> idle) {}

  private final MachineLocal<Built> built;

  SamplerPool(SamplerRecipe recipe) {
    built = new MachineLocal<>(() -> new Built(recipe.build(), new ConcurrentLinkedQueue<>()));
  }

  <T> T borrow(Function<Sampler, T> job) {
    Built pool = built.get();
    Sampler sampler = Objects.requireNonNullElseGet(pool.idle.poll(), pool.maker);
    T result = job.apply(sampler);
    pool.idle.add(sampler);
    return result;
  }
}
