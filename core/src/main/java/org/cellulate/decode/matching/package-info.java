/**
 * The decoders that work on a graph, which {@code MatchingMethod} lists.
 *
 * <p>A {@code MatchingModel} holds the tables that threads share. Each thread's {@code
 * ShotMatching} has an {@code EdgeChooser}: {@code SinglePass}, {@code Correlated} or {@code
 * Ensemble}.
 */
package org.cellulate.decode.matching;
