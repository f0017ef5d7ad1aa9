/** The backward walk that turns a circuit into its error model. */
package org.cellulate.circuit.analysis;
