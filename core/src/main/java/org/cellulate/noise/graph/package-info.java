/** The view that matching takes of an error model. */
package org.cellulate.noise.graph;
