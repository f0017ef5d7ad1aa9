/**
 * Logical operations by code deformation, of which lattice surgery is one case.
 *
 * <p>A {@link org.cellulate.operate.CodeSequence} is what a {@code .protocol} file holds: {@link
 * org.cellulate.operate.CodeStage stages} on one set of data qubits, each of which measures the
 * checks of one code for some rounds. Between two stages, the qubits that leave are read and those
 * that join are reset. The <em>action</em> of a sequence is what it does to each logical operator.
 */
package org.cellulate.operate;
