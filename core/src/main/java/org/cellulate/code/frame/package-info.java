/** Finds the one-qubit Cliffords that make some operators each all X or all Z. */
package org.cellulate.code.frame;
