/** The stabilizers of a gauge group, and its errors as vectors. */
package org.cellulate.code.gauge;
