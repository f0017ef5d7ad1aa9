package org.cellulate.memory.dropout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cellulate.memory.DieMap;
import org.cellulate.memory.DieMap.Role;

/** Describes a die and its mid-cycle code as a {@link DieMap}. */
public final class DieMapper {
  private DieMapper() {}

  public static DieMap map(Damage damage, MidCycleCode code) {
    DieLayout die = damage.die();
    List<DieMap.Part> parts = new ArrayList<>();
    for (int qubit = 0; qubit < die.qubits(); qubit++) {
      Role used = qubit < die.dataQubits() ? Role.DATA_QUBIT : Role.MEASURE_QUBIT;
      Role live = code.uses(qubit) ? used : Role.UNUSED_QUBIT;
      parts.add(part(damage.isLive(qubit) ? live : Role.DEAD_QUBIT, die.place(qubit)));
    }
    for (int coupler = 0; coupler < die.couplers(); coupler++) {
      boolean usable = damage.joins(die.dataEnd(coupler), die.measureEnd(coupler));
      Role live = usable ? Role.COUPLER : Role.UNUSED_COUPLER;
      parts.add(part(damage.couplers().get(coupler) ? Role.DEAD_COUPLER : live, die.ends(coupler)));
    }
    List<List<DieMap.Operator>> checks = new ArrayList<>();
    for (int[] pieces : code.stabilizers()) {
      checks.add(Arrays.stream(pieces).mapToObj(i -> operator(code.pieces().get(i))).toList());
    }
    return new DieMap(parts, checks);
  }

  private static DieMap.Part part(Role role, double[] place) {
    return new DieMap.Part(role, Arrays.stream(place).boxed().toList());
  }

  private static DieMap.Operator operator(CheckPiece piece) {
    List<Integer> qubits = Arrays.stream(piece.qubits()).boxed().toList();
    return new DieMap.Operator(piece.type(), piece.x() / 2.0, piece.y() / 2.0, qubits);
  }
}
