/**
 * Joins up the detection events of one shot, on a graph of {@code Arc}s. It knows nothing of
 * probabilities or observables. Start at {@code SparseBlossom}, which has a worked example.
 *
 * <p>Both solvers grow {@code Regions} round the events with one {@code Flooder}, and differ in
 * what they do when two regions touch. The innermost loop reads three packed words for each arc,
 * which {@code Arc}, {@code Cover} and {@code Level} name.
 */
package org.cellulate.decode.blossom;
