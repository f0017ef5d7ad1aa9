/** Decoding with heralds: the detectors that say which qubits were erased. */
package org.cellulate.decode.herald;
