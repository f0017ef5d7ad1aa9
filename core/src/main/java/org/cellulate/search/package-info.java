/** Searches for dense planar chips and for closed surfaces with few edges. */
package org.cellulate.search;
