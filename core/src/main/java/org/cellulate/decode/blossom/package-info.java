/**
 * Joins up the detection events of one shot, on a graph of {@code Arc}s with whole-number lengths.
 * It knows nothing of probabilities or observables. Start at {@code SparseBlossom}, which has a
 * worked example. The terms are those of Higgott and Gidney (arXiv:2303.15933):
 *
 * <ul>
 *   <li>A <em>detection event</em> is a detector that fired. A <em>node</em> is any detector, or
 *       the boundary.
 *   <li>A <em>region</em> is the part of the graph within some radius of a detection event. It is
 *       growing, frozen or shrinking, at unit speed, and never overlaps another. See {@code
 *       Regions}.
 *   <li>A <em>compressed edge</em> is a shortest path between two detection events, or from one to
 *       the boundary. See {@code CompressedEdges}.
 *   <li>The <em>flooder</em> advances time until two regions collide or one shrinks to zero radius.
 *       Its <em>tracker</em>, the {@code EventQueue}, says which node to look at next.
 *   <li>The <em>matcher</em> answers those events, by changing the {@code AlternatingTrees}, the
 *       {@code Blossoms} and the matching.
 * </ul>
 *
 * <p>{@code ResumableBlossom} carries a matching on to find a gap. {@code UnionFindSolver} uses the
 * same flooder, and merges the regions that collide.
 */
package org.cellulate.decode.blossom;
