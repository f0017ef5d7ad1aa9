package org.cellulate.memory.schedule;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.cellulate.code.Basis;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/**
 * Recolours until few hooks are graphlike, which is to violate at most two checks. Such a hook is a
 * chord across its check, and shortens every path along it. Any other lies on scattered qubits, of
 * which a short path can seldom use more than one. Each move swaps the colours of one short Kempe
 * chain, so the cost is linear, and this serves codes that are too large for the solver.
 */
final class HookRecolouring {
  private static final int SWEEPS = 100;
  private static final int LONGEST_CHAIN = 32;

  private final EdgeColouring colouring;
  private final Gates gates;
  private final SparseMatrix checksOfQubit;
  private final boolean[] violated;
  private final SplittableRandom random = new SplittableRandom(0);

  private HookRecolouring(EdgeColouring colouring) {
    this.colouring = colouring;
    gates = colouring.gates;
    checksOfQubit = gates.code().checks(colouring.type.other()).transpose();
    violated = new boolean[checksOfQubit.columns()];
  }

  static void apply(EdgeColouring colouring) {
    HookRecolouring recolouring = new HookRecolouring(colouring);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      Workers.checkInterrupt();
      if (!recolouring.sweep()) {
        return;
      }
    }
  }

  /**
   * Tries one swap at each check with a graphlike hook, and says whether there was such a check.
   */
  private boolean sweep() {
    boolean any = false;
    Basis type = colouring.type;
    for (int check = gates.firstCheck(type); check < gates.endCheck(type); check++) {
      if (graphlikeHooks(check) > 0) {
        any = true;
        trySwap(check);
      }
    }
    return any;
  }

  /** Keeps a swap that changes nothing too, since it may open the way to one that helps. */
  private void trySwap(int check) {
    int first = random.nextInt(colouring.colours);
    int second = (first + random.nextInt(1, colouring.colours)) % colouring.colours;
    IntList chain = colouring.chain(gates.ancilla(check), first, second);
    if (chain.size() <= LONGEST_CHAIN) {
      int[] checks = Arrays.stream(chain.toArray()).map(gates::check).distinct().toArray();
      int before = Arrays.stream(checks).map(this::graphlikeHooks).sum();
      colouring.swap(chain, first, second);
      if (Arrays.stream(checks).map(this::graphlikeHooks).sum() > before) {
        colouring.swap(chain, first, second);
      }
    }
  }

  /** The whole check violates nothing, so {@link #violated} ends as clear as it began. */
  private int graphlikeHooks(int check) {
    int graphlike = 0;
    int done = 0;
    int syndrome = 0;
    for (int colour = 0; colour < colouring.colours; colour++) {
      int gate = colouring.gateAt(colour, gates.ancilla(check));
      if (gate != EdgeColouring.FREE) {
        syndrome += flip(gates.qubit(gate));
        done++;
        if (done >= 2 && done + 2 <= gates.weight(check) && syndrome <= 2) {
          graphlike++;
        }
      }
    }
    return graphlike;
  }

  /** Adds an error on a qubit, and returns the change in the number of violated checks. */
  private int flip(int qubit) {
    int change = 0;
    for (int one = checksOfQubit.start(qubit); one < checksOfQubit.end(qubit); one++) {
      int check = checksOfQubit.column(one);
      violated[check] = !violated[check];
      change += violated[check] ? 1 : -1;
    }
    return change;
  }
}
