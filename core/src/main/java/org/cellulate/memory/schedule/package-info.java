/** The order of the CNOT gates in a round, chosen so that hook errors cost little distance. */
package org.cellulate.memory.schedule;
