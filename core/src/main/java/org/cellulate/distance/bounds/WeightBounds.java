package org.cellulate.distance.bounds;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the lightest logicals of a sector.
 *
 * @param lower a weight that every logical is proved to reach
 * @param witness the columns of the lightest that was found
 * @param count how many have the least weight, if they were counted
 */
public record WeightBounds(int lower, int[] witness, @Nullable BigInteger count) {}
