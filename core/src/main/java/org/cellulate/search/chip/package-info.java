/** The annealing of planar chips, held as a word of cells for each row. */
package org.cellulate.search.chip;
