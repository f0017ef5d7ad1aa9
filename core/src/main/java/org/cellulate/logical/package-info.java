/** Logical operators: a basis of them, and what any operator does to a code. */
package org.cellulate.logical;
