package org.cellulate.simulate.sampling;

import java.io.Serializable;
import java.util.function.Supplier;

/** All that is needed to draw and decode shots, in a form that can be sent to another machine. */
public interface SamplerRecipe extends Serializable {
  /**
   * Builds what threads share, such as a decoder's graph, and returns a maker of their samplers.
   */
  Supplier<Sampler> build();
}
