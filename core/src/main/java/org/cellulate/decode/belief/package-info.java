/**
 * The decoder for any error model, {@code bp-osd}. Start at {@code EventSearch}, which explains
 * most events, and passes the rest to {@code BpOsd}. A very noisy model goes straight there.
 *
 * <ul>
 *   <li>A <em>column</em> of the check matrix stands for all the errors with one effect.
 *   <li>An <em>event</em> is a detector that fired. A <em>cycle</em> is a set of columns that fires
 *       none.
 *   <li>In BP, only the few columns that a shot makes plausible are <em>active</em>: they are the
 *       <em>variables</em> of that shot's Tanner graph. See {@code ActiveColumns}.
 *   <li>A variable's <em>posterior</em> is its chance of having happened, as {@code
 *       BeliefPropagation} (BP) estimates it. The <em>hard decision</em> is the set of variables
 *       taken to have happened.
 *   <li>A detector is <em>unsatisfied</em> if the hard decision and the syndrome disagree on it. BP
 *       has <em>converged</em> when none is.
 * </ul>
 *
 * <p>The smallest models skip all that for a {@code LikelihoodTable}. Gaps come from that, or else
 * from a {@code GapSearch}.
 */
package org.cellulate.decode.belief;
