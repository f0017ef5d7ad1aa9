/** Stabilizer circuits, the noise models that apply to them, and their error models. */
package org.cellulate.circuit;
