package org.cellulate.operate;

import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.design.Design;

/**
 * Some rounds of one code's checks. On a die, the design has the coordinates of that die.
 *
 * @param qubits the sequence's number for each of the code's qubits
 * @param prepared the letters in which joining qubits are reset, by the sequence's numbers. Those
 *     of any others that join are worked out from the checks
 * @param read likewise, the letters in which qubits that leave after this stage are read
 */
public record CodeStage(
    String name, Design<CssCode> design, int[] qubits, int rounds, Pauli prepared, Pauli read) {}
