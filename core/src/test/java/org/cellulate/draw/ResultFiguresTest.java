package org.cellulate.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.draw.svg.SvgText;
import org.cellulate.family.Families;
import org.cellulate.memory.DamagedChip;
import org.cellulate.memory.DeadParts;
import org.cellulate.memory.DieMap;
import org.cellulate.memory.DieMap.Role;
import org.cellulate.memory.Yield;
import org.cellulate.memory.YieldReport;
import org.cellulate.simulate.Plot;
import org.cellulate.simulate.Rate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFiguresTest {
  private static final Design<?> PATCH = Families.rotated(5, 5);

  @Test
  void aPlotWritesItselfAsItsFigureWould(@TempDir Path folder) throws IOException {
    List<Plot.Marker> markers =
        List.of(
            new Plot.Marker(0.01, Rate.of(0, 100), true),
            new Plot.Marker(0.1, Rate.of(9, 100), false));
    List<Plot.Line> lines = List.of(new Plot.Line("mine", 0, markers, List.of()));
    Plot plot = new Plot("title", "p", true, "rate", List.of(), lines, Optional.empty(), List.of());
    plot.write(folder.resolve("rates.svg"));
    assertThat(Files.readString(folder.resolve("rates.svg")))
        .isEqualTo(RatePlot.of(plot).toSvg())
        .contains(">mine<", ">upper limit<");
  }

  @Test
  void aYieldPlotNamesBothRatesAndHasABand() {
    YieldReport dies = Yield.of(PATCH).couplerDropout(0.02).dropout(0.05).samples(6).run();
    SvgText svg = new SvgText(YieldPlot.of(dies).toSvg());
    assertThat(svg.find("//text"))
        .contains("6 dies of rotated:5,5, with 5% of qubits and 2% of couplers dead");
    assertThat(svg.find("//path[@class='band']")).hasSize(1);
  }

  /**
   * A 5 x 5 patch has a measure qubit in each of 6 x 6 cells, and four couplers to a data qubit.
   */
  @Test
  void aDeadDataQubitIdlesItsCouplersAndMergesOneCheckOfEachType() {
    DieMap die = DamagedChip.of(PATCH, DeadParts.parse("3 3")).map();
    assertThat(die.parts()).hasSize(25 + 36 + 100);
    assertThat(die.parts().get(12)).isEqualTo(new DieMap.Part(Role.DEAD_QUBIT, List.of(3.0, 3.0)));
    assertThat(die.parts()).filteredOn(part -> part.role() == Role.UNUSED_COUPLER).hasSize(4);
    assertThat(die.checks())
        .filteredOn(check -> check.size() > 1)
        .extracting(check -> check.get(0).type())
        .containsExactlyInAnyOrder(Basis.X, Basis.Z);
    assertThat(die.parts().stream().map(DieMap.Part::place))
        .isEqualTo(DeadParts.all(PATCH.chip().orElseThrow()).places());
  }
}
