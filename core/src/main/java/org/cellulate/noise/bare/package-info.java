/** Pauli noise on the qubits of a bare code, for any choice of observables. */
package org.cellulate.noise.bare;
