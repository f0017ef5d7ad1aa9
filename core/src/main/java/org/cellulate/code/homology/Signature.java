package org.cellulate.code.homology;

/** One word of {@link Signatures}, as a key. */
record Signature(long low, long high) {
  Signature plus(Signature other) {
    return new Signature(low ^ other.low, high ^ other.high);
  }
}
