/** Sorts saved results into curves and families by their metadata, then plots or fits them. */
package org.cellulate.simulate.curves;
