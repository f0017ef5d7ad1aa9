/** Searches for dense planar chips, closed surfaces with few edges, and hyperbolic tilings. */
package org.cellulate.search;
