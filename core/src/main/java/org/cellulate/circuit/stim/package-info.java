/** Stim's gates and instructions, and their text. */
package org.cellulate.circuit.stim;
