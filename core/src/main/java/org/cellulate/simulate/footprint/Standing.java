package org.cellulate.simulate.footprint;

import java.util.Optional;
import java.util.OptionalInt;
import org.cellulate.simulate.Rate;

/**
 * What is known of one design at one moment. {@link org.cellulate.simulate.Footprint} says what
 * each part means.
 */
public record Standing(
    String name,
    int k,
    int physicalQubits,
    OptionalInt circuitDistance,
    Rate rate,
    boolean aboveThreshold,
    Optional<Rate> saving,
    Optional<Boolean> reachesTarget) {}
