/** Sweeps: which shots to take, where to run them, and when to stop. */
package org.cellulate.simulate.sweep;
