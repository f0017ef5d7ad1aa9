/**
 * What the three searches share. A {@link SearchGoal} is the user's request, and ranks designs. Its
 * {@link SearchScheduler} cuts the search into {@link SearchJob}s, which run side by side, and
 * keeps their results. A <em>step</em> is the unit of a budget: one proposed move of an anneal, or
 * one construction of a group action.
 */
package org.cellulate.search.common;
