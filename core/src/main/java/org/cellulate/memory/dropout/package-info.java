/**
 * Measures a chip's checks round its dead parts, by the method of LUCI (arXiv:2410.14891).
 *
 * <p>Half way through a round the data and measure qubits hold one code, {@link
 * org.cellulate.memory.dropout.MidCycleCode}. A round folds some of its checks onto single qubits
 * in two layers of CNOTs, measures and resets those qubits, and unfolds.
 */
package org.cellulate.memory.dropout;
