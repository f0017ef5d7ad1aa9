package org.cellulate.decode.shots;

import org.cellulate.decode.engine.PackedRows;
import org.cellulate.internal.support.Words;

/**
 * What each shot in a file holds: a model's detectors, and then perhaps its observables.
 *
 * @param includesObservables whether the true flips of the observables follow the detectors
 */
public record ShotShape(int detectors, int observables, boolean includesObservables) {
  /** Returns the shape of a file that holds this model's observables alone. */
  public ShotShape observablesAlone() {
    return new ShotShape(0, observables, true);
  }

  /** Says whether a file that lacks the observables would read as one where none ever flips. */
  public boolean hidesMissingObservables(ShotFormat format) {
    return format == ShotFormat.DETS
        || format == ShotFormat.HITS
        || (format == ShotFormat.B8 && bytes() == other().bytes());
  }

  int bits() {
    return detectors + (includesObservables ? observables : 0);
  }

  int bytes() {
    return PackedRows.bytesFor(bits());
  }

  /** Returns the shape that the user may have meant. */
  ShotShape other() {
    return detectors == 0 ? this : new ShotShape(detectors, observables, !includesObservables);
  }

  String describe() {
    String flips = Words.count(observables, "observable");
    return detectors == 0
        ? flips
        : Words.count(detectors, "detector") + (includesObservables ? " and " + flips : "");
  }
}
