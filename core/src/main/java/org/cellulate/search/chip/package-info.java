/**
 * The search for planar chips, by simulated annealing of which checks are on.
 *
 * <ul>
 *   <li>A chip is a checkerboard of <em>cells</em>, each an X or a Z check that is on or off. A
 *       corner with checks of both types round it is a data qubit. A row of cells is one 64-bit
 *       word ({@link CellSets}), and cell (row, column) has the number 64 * row + column.
 *   <li>A <em>logical</em> is a logical operator. It is <em>short</em> if it weighs less than the
 *       distance that was asked for. In names, {@code logicals} is k, the logical qubits.
 *   <li>A <em>sweep</em> is as many moves as there are cells at which a move may start.
 *   <li>A <em>pattern</em> is an endless periodic chip: a <em>tile</em> repeats in two directions,
 *       and a <em>strip</em> in one.
 *   <li>A chip's <em>merit</em> is what the search maximises: k/n, or its predicted saving.
 * </ul>
 *
 * <p>From the inside out: {@link ScoredChip} keeps the terms of the energy up to date, {@link
 * ChipAnnealer} runs one anneal, {@link WindowAnnealer} runs the anneals of one job, and {@link
 * ChipScheduler} chooses the jobs. The energy is approximate, so only a {@link VerifiedChip} is
 * ever reported.
 */
package org.cellulate.search.chip;
