package org.cellulate.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.distance.Parameters;
import org.cellulate.draw.svg.SvgText;
import org.cellulate.family.Families;
import org.junit.jupiter.api.Test;

class ComparisonPlotTest {
  /** The hashing bound of the depolarizing channel is the same curve, and ends at 18.93%. */
  @Test
  void theHammingBoundFallsFromOneToZeroAtTheHashingPoint() {
    assertThat(ComparisonPlot.hammingRate(0)).isEqualTo(1);
    assertThat(ComparisonPlot.lastShare()).isCloseTo(0.1893, within(5e-5));
  }

  @Test
  void manyCodesAreGroupedByFamilyAndThoseWithoutADistanceLeftOut() {
    List<String> names =
        Stream.concat(
                IntStream.rangeClosed(2, 10).mapToObj(d -> "toric:" + d),
                Stream.of("polyhedron:cube"))
            .toList();
    ComparisonPlot plot =
        ComparisonPlot.of(
            names, names.stream().map(name -> Parameters.of(Families.open(name).code())).toList());
    assertThat(plot.warnings()).singleElement().asString().startsWith("polyhedron:cube has k = 0");
    SvgText svg = new SvgText(plot.toSvg());
    assertThat(svg.marks("//g[@class='series'][1]")).isEqualTo(9);
    assertThat(svg.find("//text")).contains("toric").noneMatch(text -> text.contains("polyhedron"));
  }
}
