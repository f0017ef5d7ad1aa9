package org.cellulate.memory.rounds;

import java.util.List;

/**
 * One round, apart from the gates that will carry it out: resets, layers of CNOTs, and
 * measurements. The X results are recorded first, and then the Z results.
 *
 * @param cnots each layer's controls and targets in turn
 */
public record Round(
    int[] resetX, int[] resetZ, List<int[]> cnots, int[] measureX, int[] measureZ) {}
