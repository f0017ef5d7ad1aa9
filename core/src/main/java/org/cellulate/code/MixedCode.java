package org.cellulate.code;

import java.util.List;
import org.cellulate.gf2.algebra.Rank;

/** A stabilizer code with a check that mixes X and Z. */
final class MixedCode extends StabilizerCode {
  private final int n;
  private final List<Pauli> checks;

  MixedCode(int n, List<Pauli> checks) {
    this.n = n;
    this.checks = List.copyOf(checks);
  }

  @Override
  public int n() {
    return n;
  }

  @Override
  public List<Pauli> checks() {
    return checks;
  }

  @Override
  public int maxCheckWeight() {
    return checks.stream().mapToInt(Pauli::weight).max().orElse(0);
  }

  @Override
  int findRank() {
    return Rank.of(CheckRules.symplectic(n, checks, Basis.X));
  }
}
