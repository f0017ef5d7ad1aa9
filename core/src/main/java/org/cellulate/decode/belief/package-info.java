/**
 * The decoder for any error model: belief propagation, then ordered statistics.
 *
 * <p>{@code Attempts} runs the steps. {@code Suspects} are the few errors that a shot makes
 * plausible, and {@code Propagation} says how likely each is. {@code ClusterSolver} turns that
 * guess into a correction, {@code CycleSweep} lightens it, and {@code BestCorrection} keeps the
 * lightest pieces of several. The smallest models skip all that for a {@code LikelihoodTable}.
 */
package org.cellulate.decode.belief;
