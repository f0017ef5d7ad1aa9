package org.cellulate.code;

import java.util.List;
import java.util.Optional;
import org.cellulate.code.frame.Frame;
import org.cellulate.gf2.algebra.Rank;

/** A stabilizer code with a check that mixes X and Z. */
final class MixedCode extends StabilizerCode {
  private final int n;
  private final List<Pauli> checks;
  private final Optional<CssForm> cssForm;

  MixedCode(int n, List<Pauli> checks) {
    this.n = n;
    this.checks = List.copyOf(checks);
    cssForm =
        Frame.find(n, this.checks).map(frame -> new CssForm(CssCode.of(n, checks, frame), frame));
  }

  @Override
  public Optional<CssForm> cssForm() {
    return cssForm;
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
    return cssForm
        .map(form -> n - form.code().k())
        .orElseGet(() -> Rank.of(CheckRules.symplectic(n, checks, Basis.X)));
  }
}
