package org.cellulate.simulate.footprint;

import org.cellulate.internal.support.Words;

/** What designs and patches alike are put through. */
public record Conditions(String noise, double p, int rounds, String decoder) {
  @Override
  public String toString() {
    return "%s noise at p = %s, %s, %s decoder"
        .formatted(noise, Words.decimal(p), Words.count(rounds, "round"), decoder);
  }
}
