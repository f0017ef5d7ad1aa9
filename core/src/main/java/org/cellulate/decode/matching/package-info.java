/**
 * Decoders for a graph of faults, and the files of shots that they read and write.
 *
 * <p>Both decoders grow {@code Regions} round the fired detectors with one {@code Flooder}, and
 * differ in what they do when two regions touch.
 */
package org.cellulate.decode.matching;
