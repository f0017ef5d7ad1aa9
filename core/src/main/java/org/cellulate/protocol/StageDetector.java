package org.cellulate.protocol;

/** What a detector of a protocol with {@link StageParities} compares. */
public sealed interface StageDetector permits StageDetector.OfRounds, OutcomeParity {
  /** A check's result in a round of a stage, and that in the round before. */
  record OfRounds(int stage, int round, int check) implements StageDetector {}
}
