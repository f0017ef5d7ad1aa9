/** A SAT solver whose work is counted in steps, so that it ends alike on every machine. */
package org.cellulate.internal.sat;
