/**
 * The decoder for any error model, {@code bp-osd}. Start at {@code BpOsd}, which runs the stages.
 *
 * <ul>
 *   <li>A <em>column</em> of the check matrix stands for all the errors with one effect.
 *   <li>Only the few columns that a shot makes plausible are <em>active</em>: they are the
 *       <em>variables</em> of that shot's Tanner graph. See {@code ActiveColumns}.
 *   <li>A variable's <em>posterior</em> is its chance of having happened, as {@code
 *       BeliefPropagation} (BP) estimates it. The <em>hard decision</em> is the set of variables
 *       taken to have happened.
 *   <li>A detector is <em>unsatisfied</em> if the hard decision and the syndrome disagree on it. BP
 *       has <em>converged</em> when none is.
 * </ul>
 *
 * <p>The smallest models skip all that for a {@code LikelihoodTable}.
 */
package org.cellulate.decode.belief;
