/** The one bridge to Python that is not exported: matrices as bulk arrays. */
package org.cellulate.python;
