package org.cellulate.io.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.cellulate.code.Basis;
import org.cellulate.io.Codes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixNamesTest {
  @ParameterizedTest
  @CsvSource({
    "x_checks.csv, code_z.csv",
    "hx.mtx, Hz.alist",
    "HX_36_8_4.mtx, HZ_36_8_4.mtx",
    "toricx.npy, toricz.npy",
    "toric_3x3_hx.txt, z.txt",
    "hz_X.mtx, hz_Z.mtx",
    "myXChecks.csv, zstabs.csv",
    "hamming.csv, toric_3x3_z.csv",
    "z/hx.csv, x/hz.csv",
    "x/checks.csv, z/checks.csv"
  })
  void namesTellTheTypesInEitherOrder(String x, String z) {
    assertThat(Codes.basisOfFirst(x, z)).contains(Basis.X);
    assertThat(Codes.basisOfFirst(z, x)).contains(Basis.Z);
  }

  @ParameterizedTest
  @CsvSource({
    "a.csv, b.csv",
    "hx.csv, hx.csv",
    "hx_1.csv, hx_2.csv",
    "matrix.mtx, zero.npz",
    "faces.csv, vertex_3x3.csv",
    "x/faces.csv, z/vertices.csv",
    "x_and_z.csv, other.csv"
  })
  void otherNamesSayNothing(String first, String second) {
    assertThat(Codes.basisOfFirst(first, second)).isEmpty();
  }
}
