package org.cellulate.memory.schedule;

import java.util.List;

/** A logical operator made of so many faults, some of them hooks and the rest on single qubits. */
record ShortLogical(int faults, List<Hook> hooks) {}
