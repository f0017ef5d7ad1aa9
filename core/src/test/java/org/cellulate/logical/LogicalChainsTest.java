package org.cellulate.logical;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.family.Families;
import org.junit.jupiter.api.Test;

class LogicalChainsTest {
  @Test
  void aLoopFarFromALogicalIsDropped() {
    CssCode code = Families.toric(6).code();
    LogicalBasis basis = LogicalBasis.of(code);
    Pauli logical = basis.z(0);
    List<Pauli> touched = code.checks().stream().filter(check -> overlaps(check, logical)).toList();
    Pauli far =
        code.checks().stream()
            .filter(check -> check.part(Basis.Z).length > 0)
            .filter(check -> touched.stream().noneMatch(near -> overlaps(near, check)))
            .findFirst()
            .orElseThrow();
    assertThat(LogicalChains.of(code, basis, logical.unsignedProduct(far))).isEqualTo(logical);
    assertThat(LogicalChains.of(code, basis, far).weight()).isZero();
  }

  private static boolean overlaps(Pauli first, Pauli second) {
    return Arrays.stream(first.qubits())
        .anyMatch(qubit -> Arrays.binarySearch(second.qubits(), qubit) >= 0);
  }
}
