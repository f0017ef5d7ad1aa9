/**
 * Plans logical operations on any CSS code, with no regard to where its qubits lie. Start at {@link
 * org.cellulate.operate.graph.GraphSurgery}.
 *
 * <p>The comments speak of measuring a product of Zs. For Xs, exchange the letters.
 *
 * <p>A graphlike code is a <b>map</b>: X checks are vertices, qubits are edges, and Z checks are
 * faces. One more vertex and one more face, which are never measured, stand for the boundaries. A
 * product of logical Zs is a set of cycles. {@code SimpleCurve} adds edges until it is one
 * <b>curve</b> that never meets itself. Reading that curve's qubits then measures the product and
 * nothing else, and leaves a map, so errors can still be matched. It also lets strings of Z errors
 * end on the curve. {@code Collar} lengthens the edges that leave the curve until no such string is
 * too short.
 *
 * <p>Any other code gets a {@code MeasurementGraph}, which adds checks whose product is the
 * operator, and a qubit for each edge of a graph on its support.
 */
package org.cellulate.operate.graph;
