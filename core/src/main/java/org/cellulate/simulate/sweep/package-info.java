/**
 * Sweeps: which shots to take, where to run them, and when to stop. {@link
 * org.cellulate.simulate.sweep.Sweep} is the way in.
 *
 * <ul>
 *   <li>A <em>point</em> is one experiment at one p.
 *   <li>A <em>stream</em> is an endless series of numbered shots, which a seed fixes.
 *   <li>A <em>batch</em> is consecutive shots of a stream. A point stops for its errors only at the
 *       end of one.
 *   <li>A <em>job</em> is consecutive batches, which one thread runs.
 *   <li>A <em>slot</em> is room for one running job: a thread, or a core of a cluster.
 * </ul>
 */
package org.cellulate.simulate.sweep;
