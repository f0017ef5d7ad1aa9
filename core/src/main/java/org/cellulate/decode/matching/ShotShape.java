package org.cellulate.decode.matching;

import org.cellulate.internal.support.Words;

/**
 * What each shot in a file holds: a model's detectors, and then perhaps its observables.
 *
 * @param includesObservables whether the true flips of the observables follow the detectors
 */
public record ShotShape(int detectors, int observables, boolean includesObservables) {
  int bits() {
    return detectors + (includesObservables ? observables : 0);
  }

  int bytes() {
    return BatchDecoder.bytesFor(bits());
  }

  /** Returns the shape that the user may have meant. */
  ShotShape other() {
    return new ShotShape(detectors, observables, !includesObservables);
  }

  String describe() {
    String tail = includesObservables ? " and " + Words.count(observables, "observable") : "";
    return Words.count(detectors, "detector") + tail;
  }

  /** Says how to mend a file of another shape. */
  String advice(boolean otherFits) {
    if (!otherFits) {
      return "Check that the shots belong to this model, and that --in-format is right.";
    }
    return includesObservables
        ? "If the shots hold no observables, leave out --in-includes-observables."
        : "If each shot ends with its observables, add --in-includes-observables.";
  }
}
