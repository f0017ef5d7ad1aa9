package org.cellulate.operate.deform;

import java.util.List;
import org.cellulate.operate.SequenceFault;

/**
 * What is known of the distance of a sequence's circuit: a proved lower bound, and faults that flip
 * an observable unseen.
 *
 * @param graphlike the distance over faults of at most two detectors, or 0 if it is not known
 * @param whyNone if there is no witness, the words that stand for the distance
 */
public record SequenceDistance(
    int lower, List<SequenceFault> witness, int graphlike, String whyNone) {
  static SequenceDistance none(String why) {
    return new SequenceDistance(0, List.of(), 0, why);
  }

  /** Says whether the bounds meet. */
  public boolean isProved() {
    return lower > 0 && lower == witness.size();
  }

  /** Returns the distance against the faults of both searches. */
  SequenceDistance least(SequenceDistance other) {
    if (witness.isEmpty() || other.witness.isEmpty()) {
      return witness.isEmpty() ? other : this;
    }
    boolean bothKnown = graphlike > 0 && other.graphlike > 0;
    return new SequenceDistance(
        Math.min(lower, other.lower),
        other.witness.size() < witness.size() ? other.witness : witness,
        bothKnown ? Math.min(graphlike, other.graphlike) : Math.max(graphlike, other.graphlike),
        whyNone);
  }
}
