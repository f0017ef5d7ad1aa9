/** Elimination over GF(2): ranks, kernels and quotients. */
package org.cellulate.gf2.algebra;
