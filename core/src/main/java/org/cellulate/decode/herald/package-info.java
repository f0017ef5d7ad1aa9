/**
 * Decoding with <em>heralds</em>: the detectors that say which qubits were erased.
 *
 * <p>A <em>channel</em> is some errors, its <em>cases</em>, that exclude each other, and it is
 * named by its first. {@code HeraldPosteriors} turns a shot's heralds into a probability for each
 * case, and {@code HeraldedDecoder} hands those to any other decoder.
 */
package org.cellulate.decode.herald;
