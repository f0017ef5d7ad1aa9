/** Draws the errors of a model, with random numbers that any machine can reproduce. */
package org.cellulate.noise.sample;
