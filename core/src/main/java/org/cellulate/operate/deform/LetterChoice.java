package org.cellulate.operate.deform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Span;

/**
 * Chooses the letters in which joining qubits are reset or, which is the same backwards in time,
 * those in which leaving qubits are read.
 *
 * <p>A check that extends a stabilizer of the other code stays certain only if its new qubits have
 * its own letter, so it decides them. A check that is random anyway leans to the other letter, the
 * more so the more of it is old. The qubits further in take the letter of their neighbours, nearest
 * first.
 */
final class LetterChoice {
  /** The vote of a check that can stay certain outweighs those of any that cannot. */
  private static final long DECISIVE = 1L << 32;

  private final StageCode own;
  private final BitSet open;

  /** For each qubit, the votes for X less those for Z. */
  private final long[] votes;

  private final BitSet voted = new BitSet();

  private LetterChoice(StageCode own, BitSet open) {
    this.own = own;
    this.open = open;
    votes = new long[own.width()];
  }

  /**
   * Returns a letter for each qubit of {@code own} that is not {@code kept} from {@code other}.
   *
   * @param refusal says that no letter follows for a qubit
   */
  static Pauli of(
      StageCode own, StageCode other, BitSet kept, Pauli given, IntFunction<String> refusal) {
    BitSet changed = (BitSet) own.qubits.clone();
    changed.andNot(kept);
    BitSet open = (BitSet) changed.clone();
    open.andNot(Span.bits(given.qubits()));
    if (open.isEmpty()) {
      return given;
    }
    LetterChoice choice = new LetterChoice(own, open);
    choice.voteByChecks(other, kept);
    for (int qubit : given.qubits()) {
      choice.votes[qubit] = given.letter(qubit) == 'X' ? 1 : -1;
    }
    choice.spread(
        changed.stream()
            .filter(qubit -> choice.voted.get(qubit) || !open.get(qubit))
            .boxed()
            .toList());
    if (!open.isEmpty()) {
      throw new BadInputException(refusal.apply(open.nextSetBit(0)));
    }
    return Pauli.of(
        changed.stream().filter(qubit -> choice.votes[qubit] > 0).toArray(),
        changed.stream().filter(qubit -> choice.votes[qubit] <= 0).toArray());
  }

  private void voteByChecks(StageCode other, BitSet kept) {
    for (Basis type : Basis.values()) {
      SparseMatrix checks = own.checks(type);
      for (int check = 0; check < checks.rows(); check++) {
        int[] qubits = checks.row(check);
        int[] old = Arrays.stream(qubits).filter(kept::get).toArray();
        if (old.length > 0 && old.length < qubits.length) {
          boolean isStabilizer =
              other.commutesWithChecks(type, old) && other.logicalClass(type, old).length == 0;
          long vote = (isStabilizer ? DECISIVE : -old.length) * (type == Basis.X ? 1 : -1);
          for (int qubit : qubits) {
            votes[qubit] += vote;
            voted.set(qubit);
          }
        }
      }
    }
  }

  /** Settles the qubits one ring at a time, each by the majority of its settled neighbours. */
  private void spread(List<Integer> settled) {
    for (List<Integer> ring = settled; !ring.isEmpty(); ) {
      ring.forEach(open::clear);
      BitSet next = new BitSet();
      for (int qubit : ring) {
        for (int neighbour : neighbours(qubit)) {
          if (open.get(neighbour)) {
            votes[neighbour] += votes[qubit] > 0 ? 1 : -1;
            next.set(neighbour);
          }
        }
      }
      ring = next.stream().boxed().toList();
    }
  }

  private List<Integer> neighbours(int qubit) {
    List<Integer> neighbours = new ArrayList<>();
    for (Basis type : Basis.values()) {
      for (int check : own.checksOfQubit(type).row(qubit)) {
        Arrays.stream(own.checks(type).row(check)).forEach(neighbours::add);
      }
    }
    return neighbours;
  }
}
