/** Stim's detector error models: the model, its text, and its graph of faults. */
package org.cellulate.noise;
