/**
 * What every search shares: repeatable parallel jobs, the Metropolis rule and a pool of the best.
 */
package org.cellulate.search.annealing;
