/**
 * Works out what a sequence of codes does, from their checks alone. X and Z never mix, so all is
 * done once for each type.
 *
 * <ul>
 *   <li>A <b>change</b> is the moment between two stages, at which some qubits are read and some
 *       reset. The preparation and the final readout are changes from and to a code of no qubits.
 *   <li>A product of old checks that equals a product of new ones, apart from qubits that are read
 *       or reset in its own letter, gives a <b>detector</b>.
 *   <li>If logical operators are among the factors, it is a <b>link</b>: it says what the old
 *       logical operator becomes, and which results fix its sign.
 *   <li>A <b>flow</b> is a link at each change, such that each ends in the operator with which the
 *       next begins. The flows through the inner changes are the <b>action</b>, and those through
 *       all changes are the <b>observables</b>.
 * </ul>
 */
package org.cellulate.operate.deform;
