package org.cellulate.memory.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cellulate.BadInputException;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.family.Families;
import org.cellulate.io.Codes;
import org.cellulate.memory.DeadParts;
import org.cellulate.memory.GateSchedule;
import org.cellulate.memory.Layers;
import org.cellulate.memory.Memory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleTableTest {
  private static final NoiseModel NOISE = NoiseModel.uniform(0.001);
  private static final Memory MEMORY = Memory.of(Codes.open("stabilizers:XXXXI,ZZZZI"));

  /** Takes a slash for the end of a line. */
  private static Memory with(String lines) {
    return MEMORY.schedule(GateSchedule.parse(lines.replace('/', '\n')));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "X0: 0 1 2 3 -/Z0: - 0 1 2 3",
        "z0 - 0 1 2 3 # last/x0\t0\t1\t2\t3\t–",
        "check,1,2,3,4,5/X0,0,1,2,3,-,,/\"Z0\";\"-\";0.0;1;2;3",
        "X0: 0 - 1 2 3 -/Z0: - - 0 1 2 3"
      })
  void layoutAndEmptyLayersChangeNothing(String lines) {
    assertThat(with(lines).scheduleUnder(NOISE).toString())
        .endsWith("\nX0: 0 1 2 3 -\nZ0: - 0 1 2 3\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          X0 0 1 2 3/Z0 1 2 3 0     | :2: Z0 clashes with X0 on line 1: X0 comes first on qubit 0, and Z0 on qubits 1, 2 and 3.
          Z0 1 2 3 0//X0 0 1 2 3    | :3: X0 clashes with Z0 on line 1: X0 comes first on qubit 0,
          X0 0 1 2 3/Z0 1 0 2 3     | :2: Z0 clashes with X0 on line 1: both use qubit 2 in layer 3.
          X0 0 1 - 3                | :1: X0 lacks its gate on qubit 2.
          X0 0 1 2 4                | :1: X0 does not act on qubit 4. It acts on qubits 0, 1, 2 and 3.
          X0 0 1 2 99               | :1: X0 does not act on qubit 99.
          X0 0 1 2 3 1              | :1: X0 has qubit 1 twice, in layers 2 and 5.
          X0 0 1 2 3/X0 1 0 3 2     | :2: X0 is already on line 1.
          X1 0 1 2 3                | :1: there is no X1. The code has 1 X check, numbered from 0.
          X0 0 1 2 3                | has no line for the check Z0
          X0 0 1 2 3/Z0 - 0 1 2 3   | :2: Z0 has 5 layers, but X0 on line 1 has 4.
          X0,0,1,2,3,/Z0,,0,1,2,3   | :2: a cell is empty.
          0 1 2 3                   | does not begin with a check
          X0 0 -1 2 3               | is neither a qubit
          X0 0 1 2 99999999999      | is neither a qubit
          """)
  void aMistakeIsRefusedByItsLine(String lines, String message) {
    assertThatThrownBy(() -> with(lines))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aScheduleMustFitTheLimitOnLayers() {
    Memory memory = with("X0: 0 1 2 3 -/Z0: - 0 1 2 3");
    assertThat(memory.layers(Layers.atMost(5)).report(NOISE).depth()).isEqualTo(5);
    assertThatThrownBy(() -> memory.layers(Layers.atMost(4)).circuit(NOISE))
        .hasMessageContaining("has 5 layers, but the limit is 4");
  }

  @Test
  void deadPartsNeitherTakeNorGiveASchedule() {
    Memory perfect = Memory.of(Families.open("rotated:3"));
    Memory damaged = perfect.dead(DeadParts.none().withQubit(1.5, 1.5));
    assertThatThrownBy(() -> damaged.scheduleUnder(NOISE)).hasMessageContaining("dead parts");
    assertThatThrownBy(() -> damaged.schedule(perfect.scheduleUnder(NOISE)).circuit(NOISE))
        .hasMessageContaining("dead parts");
  }
}
