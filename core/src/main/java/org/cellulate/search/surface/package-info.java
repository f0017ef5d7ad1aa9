/** The annealing of closed surfaces, by moves that keep their topology. */
package org.cellulate.search.surface;
