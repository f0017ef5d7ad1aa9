/** Logical steps on one square grid, where every gate joins neighbours. */
package org.cellulate.operate.planar;
