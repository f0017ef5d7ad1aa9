package org.cellulate.simulate.results;

import org.cellulate.simulate.Estimate;
import org.cellulate.simulate.Rate;

/** An estimate as it is saved. Its task is the one that sampling the same point would have. */
public record EstimateRow(
    String name, Task task, Rate rate, Estimate.Method method, boolean converged, double seconds) {}
