package org.cellulate.simulate.rare;

import java.io.Serializable;

/**
 * Some faults that fail. A fault is listed once for each time that it occurs.
 *
 * @param failureChance the chance of a logical error after them, which is above 0
 */
record Failure(int[] faults, double failureChance) implements Serializable {}
