package org.cellulate.memory.rounds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.memory.schedule.Gates;

/**
 * Layers of CNOTs that together act as those of a schedule do.
 *
 * @param flags the checks whose results tell of faults in the layers that stand in for others
 */
public record Rerouting(List<int[]> cnots, int[] flags) {
  /**
   * Returns the data qubits on which an error ends, once so many layers are done, up to a check.
   */
  List<Integer> dataStruck(Gates gates, Basis type, int[] qubits, int done) {
    BitSet error = Span.bits(qubits);
    cnots.subList(done, cnots.size()).forEach(layer -> Round.spread(type, error, layer));
    for (int check = gates.firstCheck(type); check < gates.endCheck(type); check++) {
      int[] own = IntStream.range(gates.start(check), gates.end(check)).map(gates::qubit).toArray();
      if (error.get(gates.ancilla(check))
          && 2 * Arrays.stream(own).filter(error::get).count() > own.length) {
        error.xor(Span.bits(own));
      }
    }
    return error.get(0, gates.code().n()).stream().boxed().toList();
  }
}
