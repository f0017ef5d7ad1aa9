/**
 * Measures a chip's checks round its dead parts, by the method of LUCI (arXiv:2410.14891).
 *
 * <ul>
 *   <li>A <b>die</b> is one made copy of a chip: its data qubits, measure qubits and couplers.
 *   <li>In the <b>mid-cycle state</b>, half way through a round, data and measure qubits hold one
 *       surface code together. Its checks are the <b>squares</b> of four couplers.
 *   <li>A <b>piece</b> is what can still be measured of a square: a connected part of it, on one to
 *       four qubits. A piece that anticommutes with another is a <b>gauge operator</b>, and a
 *       product of gauge operators that commutes with every piece is a <b>superstabilizer</b>.
 *   <li>A <b>fold</b> is the paper's contraction: two layers of CNOTs that move a piece onto one
 *       qubit, its <b>root</b>, which is then measured and reset. To unfold, or expand, is to run
 *       them backwards.
 *   <li>The <b>period</b> is the number of rounds after which a schedule repeats.
 *   <li>A <b>hook</b> is a fault of a gate that leaves an error on both its qubits.
 *   <li>A <b>logical</b> is a set of faults that flips an observable and no detector.
 * </ul>
 *
 * <p>From the {@code Damage} to a {@code DieLayout}, {@code SquarePieces} and {@code
 * Superstabilizers} make the {@code MidCycleCode}. {@code FoldSearch} picks among its {@code
 * FoldChoices} to make a {@code FoldSchedule}, and {@code FoldTuning} steers that search by two
 * measures: the {@code FoldDistance}, and then the {@code LogicalPathSum}.
 */
package org.cellulate.memory.dropout;
