/**
 * Says what a circuit does, apart from its gates, and writes it. Every circuit that Cellulate
 * builds comes from here.
 *
 * <p>A {@link org.cellulate.protocol.Round} resets some qubits, runs layers of CNOTs and measures.
 * A {@link org.cellulate.protocol.Cycle} is the rounds that measure all of one code's checks, and
 * then repeat. A {@link org.cellulate.protocol.Stage} runs a cycle for some rounds, and a {@link
 * org.cellulate.protocol.Protocol} is stages on one set of qubits.
 */
package org.cellulate.protocol;
