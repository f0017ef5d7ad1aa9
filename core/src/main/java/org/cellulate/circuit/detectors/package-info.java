/**
 * Finds a circuit's detectors. {@code DetectorFinder} holds the method, and {@code Annotator} lets
 * it solve a loop once.
 *
 * <p>A <em>parity</em> is a set of results, and is <em>certain</em> if their sum is the same in
 * every run without noise. Its <em>region</em> is the set of errors that would flip it. A
 * <em>gauge</em> is an error that does nothing, such as Z just after a reset or a measurement in
 * the Z basis. A parity is certain exactly when no gauge flips it.
 */
package org.cellulate.circuit.detectors;
