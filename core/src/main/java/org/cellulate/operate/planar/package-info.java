/**
 * Logical steps on one square grid, where every gate joins neighbours. A row of patches gets
 * lattice surgery, in {@code PatchSurgery}. The rest of the package is for a chip that is one
 * piece, with any holes. In the words for a product of Zs:
 *
 * <ul>
 *   <li>A <b>terminal</b> is a cell that is off, at which strings of one letter may end. The
 *       product is some strings between terminals, and loops round holes.
 *   <li>A <b>cut</b> reads the qubits of one string or loop in Z, and so measures it. If the
 *       product is one cut, that is all.
 *   <li>Otherwise a <b>slit</b> is opened first: a tree of qubits is read in X, which crosses each
 *       cut once. That makes each cut's own result random, and leaves their product.
 *   <li>As the cuts are made, the slit's <b>trunk</b> is closed, and its checks join the result.
 *       Its <b>leaves</b>, beyond the cuts, stay open, and hold what each cut would have measured.
 *   <li>Then all is undone in reverse. The product of the slit's checks is the same before and
 *       after, which is a detector. So the slit needs only half the distance to each terminal.
 *   <li>A <b>seam</b> puts two more rows or columns into the chip, for all stages alike. Seams go
 *       across the strings of errors that are too short, until there are none.
 *   <li>A patch for a CNOT or an unloaded qubit lies below a <b>dock</b>, and a <b>neck</b> joins
 *       it to the chip while a product needs it.
 * </ul>
 */
package org.cellulate.operate.planar;
