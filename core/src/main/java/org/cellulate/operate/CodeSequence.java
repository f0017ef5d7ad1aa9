package org.cellulate.operate;

import java.util.List;

/**
 * Stages on one set of data qubits.
 *
 * @param inputs the logical qubits of the first stage, in the order that numbers them. If there are
 *     none, they are those that {@code LogicalBasis} gives
 * @param outputs likewise, those of the last stage
 */
public record CodeSequence(
    String name, List<CodeStage> stages, List<LogicalPair> inputs, List<LogicalPair> outputs) {}
