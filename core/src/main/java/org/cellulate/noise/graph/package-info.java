/** The view that matching and the graphlike search take of an error model. */
package org.cellulate.noise.graph;
