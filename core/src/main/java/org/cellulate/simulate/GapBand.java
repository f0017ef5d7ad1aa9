package org.cellulate.simulate;

/**
 * The kept shots whose least gap rounds to one whole number of decibels.
 *
 * @param decibels 10 log10 of e to the gap. It is infinite where no correction flips an observable
 */
public record GapBand(double decibels, long shots, long errors) {}
