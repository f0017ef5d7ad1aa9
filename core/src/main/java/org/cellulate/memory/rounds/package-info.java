/** Measures each check of a code with an ancilla of its own. */
package org.cellulate.memory.rounds;
