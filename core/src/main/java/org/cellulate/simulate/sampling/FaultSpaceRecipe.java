package org.cellulate.simulate.sampling;

import java.io.Serializable;
import java.util.List;

/** All that the fault spaces of one model need, in a form that can be sent to another machine. */
public interface FaultSpaceRecipe extends Serializable {
  /** Returns the space of the failures, and under postselection one more for the discards. */
  List<FaultSpace> build();
}
