/** The connected pieces of an operator. */
package org.cellulate.logical.chains;
