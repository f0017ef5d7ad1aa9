package org.cellulate.operate.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.homology.Vectors;
import org.cellulate.family.Families;
import org.cellulate.gf2.algebra.Descent;
import org.cellulate.gf2.algebra.Sector;
import org.cellulate.internal.support.Workers;
import org.cellulate.logical.LogicalBasis;
import org.cellulate.operate.LogicalPair;
import org.cellulate.operate.lowering.LoweredSteps;
import org.cellulate.operate.lowering.SlotStep;

/**
 * The design and its patches, with their logical operators. The design's qubits keep their numbers.
 * Those of each patch follow, and then those that measurements add, which all of them share.
 */
final class Workspace {
  private final PlacedCode host;
  private final CssCode patch;
  private final int side;
  private final List<LogicalPair> logicals = new ArrayList<>();
  private final int k;
  private final Descent lightenX;
  private final Descent lightenZ;

  /**
   * Takes a code and the steps, whose patches get the given distance.
   *
   * @param keepsGraphs whether a graphlike code is to stay so, for which it needs a {@link
   *     Puncture}
   */
  Workspace(CssCode code, LoweredSteps steps, int distance, boolean keepsGraphs) {
    LogicalBasis basis = LogicalBasis.of(code);
    k = basis.size();
    side = distance;
    patch = Families.rotated(distance, distance).code();
    for (int slot = 0; slot < k; slot++) {
      logicals.add(new LogicalPair(basis.x(slot), basis.z(slot)));
    }
    for (int i = 0; i < steps.patches(); i++) {
      int first = code.n() + i * patch.n();
      // Each runs along a side, where it can be joined to another with the fewest new qubits.
      logicals.add(new LogicalPair(line(Basis.X, first, side), line(Basis.Z, first, 1)));
    }
    CssCode opened = keepsGraphs && code.isGraphlike() ? Puncture.of(code, measured(steps)) : code;
    host = new PlacedCode(opened, IntStream.range(0, code.n()).toArray());
    Sector sector = Vectors.xSector(code);
    lightenX = new Descent(sector);
    lightenZ = new Descent(sector.dual());
  }

  private Pauli line(Basis type, int first, int step) {
    return Pauli.of(type, IntStream.range(0, side).map(i -> first + i * step).toArray());
  }

  /** Returns the part of each product that lies on the design. */
  private List<Pauli> measured(LoweredSteps steps) {
    return steps.steps().stream()
        .flatMap(step -> step instanceof SlotStep.Product it ? Stream.of(it) : Stream.empty())
        .map(product -> part(product, true))
        .toList();
  }

  private Pauli part(SlotStep.Product product, boolean isOnHost) {
    return product.slots().stream()
        .filter(slot -> (slot < k) == isOnHost)
        .map(slot -> operator(slot, product.basis()))
        .reduce(Pauli.of(product.basis()), Pauli::unsignedProduct);
  }

  /** Returns a light form of a product. Each call may give another. */
  Pauli lightForm(SlotStep.Product product, SplittableRandom random) {
    int[] lighter =
        (product.basis() == Basis.X ? lightenX : lightenZ)
            .lighten(part(product, true).qubits(), random, Workers::checkInterrupt);
    return Pauli.of(product.basis(), lighter).unsignedProduct(part(product, false));
  }

  LogicalPair logical(int slot) {
    return logicals.get(slot);
  }

  Pauli operator(int slot, Basis type) {
    return type == Basis.X ? logical(slot).x() : logical(slot).z();
  }

  /** Returns the design beside the patches among some slots, which must rise. */
  PlacedCode code(Collection<Integer> slots) {
    return slots.stream()
        .filter(slot -> slot >= k)
        .map(slot -> new PlacedCode(patch, patchQubits(slot)))
        .reduce(host, PlacedCode::beside);
  }

  int[] patchQubits(int slot) {
    return IntStream.range(firstQubit(slot), firstQubit(slot + 1)).toArray();
  }

  /** Returns the number of the first qubit that a measurement adds. */
  int firstSpareQubit() {
    return firstQubit(logicals.size());
  }

  private int firstQubit(int slot) {
    return host.code().n() + (slot - k) * patch.n();
  }
}
