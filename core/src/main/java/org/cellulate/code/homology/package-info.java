/** Graphlike codes as graphs: their homology, and their shortest logicals with counts. */
package org.cellulate.code.homology;
