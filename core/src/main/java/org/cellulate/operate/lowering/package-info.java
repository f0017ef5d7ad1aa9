/**
 * Turns logical steps into the few that surgery can do: waiting, preparing or reading a whole
 * patch, and measuring a product. Every planner starts from {@link
 * org.cellulate.operate.lowering.LoweredSteps}.
 *
 * <p>A <b>slot</b> is a place for one logical qubit. Slots 0 to k - 1 are the design's own, and
 * each later one is a rotated patch beside it. A slot of the design whose qubit is unloaded is
 * <b>vacant</b>, and holds an eigenstate of X.
 */
package org.cellulate.operate.lowering;
