/** Writes a schedule as rounds of gates with their detectors. */
package org.cellulate.memory.rounds;
