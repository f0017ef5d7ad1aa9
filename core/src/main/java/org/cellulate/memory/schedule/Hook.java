package org.cellulate.memory.schedule;

/**
 * A fault on an ancilla after {@code done} of its gates, which the remaining gates spread to the
 * data. Up to the check itself, that is an error on the qubits of the gates that are done. With at
 * least two gates on either side, one fault does the work of several.
 *
 * @param order all the check's gates, in the order in which they run
 */
record Hook(int check, int[] order, int done) {}
