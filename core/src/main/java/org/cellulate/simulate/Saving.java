package org.cellulate.simulate;

/**
 * The physical qubits of the rotated patch that fails as often as a design, over the design's for
 * each logical qubit, with a 95% interval. Above 1, the design is the cheaper.
 */
public record Saving(double value, double low, double high) {}
