package org.cellulate.operate;

import org.cellulate.code.Pauli;

/** The X and Z operators of one logical qubit, on a sequence's qubits. */
public record LogicalPair(Pauli x, Pauli z) {}
