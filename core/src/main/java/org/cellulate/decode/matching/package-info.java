/**
 * The decoders that work on a graph, which {@code MatchingMethod} lists.
 *
 * <ul>
 *   <li>An error is decomposed into <em>parts</em> of at most two detectors. Equal parts are one
 *       <em>fault</em>, and faults with the same detectors are one <em>edge</em>. An edge is
 *       <em>ambiguous</em> if its faults flip different observables. See {@code MergedEdges}.
 *   <li>An edge's <em>length</em> is its weight as a whole number, and an <em>arc</em> is one
 *       direction of it. See {@code DecodingGraph}.
 *   <li>Edges that are parts of one error are <em>partners</em>. See {@code ImpliedWeights}.
 *   <li>A <em>hyperedge</em> is all the undecomposed errors with one effect. See {@code
 *       Hyperedges}.
 *   <li>The graph falls into two <em>subgraphs</em>, as of X and Z checks. See {@code Subgraphs}.
 *   <li>An observable's <em>rival</em> is the lightest correction that flips its prediction, and
 *       its <em>gap</em> is how much heavier that is. See {@code GraphGaps}, and {@code
 *       ObservableEdges} for when an observable <em>lies on a boundary</em>.
 * </ul>
 *
 * <p>A {@code MatchingModel} holds the tables that threads share. Each thread's {@code
 * MatchingDecoder} has an {@code EdgeChooser}: {@code SinglePass}, {@code CorrelatedMatching} or
 * {@code Ensemble}.
 */
package org.cellulate.decode.matching;
