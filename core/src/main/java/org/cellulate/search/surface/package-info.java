/**
 * The search for a cellulation of a closed surface with few edges. Its one move <em>slides</em> an
 * end of an edge along a neighbouring edge, which keeps the surface and the numbers of vertices,
 * edges and faces. A cellulation is <em>valid</em> if it has the distance and the check weights
 * that were asked for.
 *
 * <p>{@link FlagMap} is the state, {@link CellulationPenalty} its energy, and {@link
 * SurfaceAnnealer} one job. {@link SurfaceScheduler} chooses where each job starts.
 */
package org.cellulate.search.surface;
