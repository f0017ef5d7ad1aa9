package org.cellulate.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.noise.graph.ModelGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemReaderTest {
  private static String rewritten(String text) throws IOException {
    StringWriter out = new StringWriter();
    DemWriter.write(DemReader.parse("m.dem", text), out);
    return out.toString();
  }

  @Test
  void nestedLoopsShiftDetectorsAndCoordinates() throws IOException {
    String text =
        """
        REPEAT[a # tag] 2 {  # a comment
            repeat 2 {
                Error[x](1e-1) d0 D1 ^ L1
                shift_detectors 1
            }
            shift_detectors(0.5, 2, 7) 0
            detector(1, 1) D0
        }
        repeat 0 {
            error(0.3) D9
        }
        logical_observable L3
        """;
    String flat =
        """
        error(0.1) D0 D1 ^ L1
        error(0.1) D1 D2 ^ L1
        error(0.1) D2 D3 ^ L1
        error(0.1) D3 D4 ^ L1
        detector(1.5, 3) D2
        detector(2, 5) D4
        logical_observable L3
        """;
    assertThat(rewritten(text)).startsWith("repeat 2 {\n    repeat 2 {\n");
    assertThat(ErrorModel.parse(rewritten(text)).unrolled()).hasToString(flat);
    assertThat(rewritten(flat)).isEqualTo(flat);
  }

  @Test
  void aHugeLoopIsCountedButNotUnrolled() {
    ErrorModel model = ErrorModel.parse("repeat 99999 {\nrepeat 99999 {\nerror(.1) D0\n}\n}");
    assertThat(model.unrolledErrors()).isEqualTo(99999L * 99999);
    assertThatThrownBy(model::unrolled).hasMessageContaining("needs the model unrolled");
    assertThatThrownBy(
            () -> ErrorModel.parse("repeat 99999 {\ndetector D0\nshift_detectors 99999\n}"))
        .hasMessageContaining("more than 2,000,000,000 detectors");
  }

  @Test
  void aTargetListedTwiceCancelsButStillCounts() throws IOException {
    assertThat(rewritten("error(1) D0 D7 D1 D7 L0 L0 ^ D2 D2"))
        .isEqualTo("error(1) D0 D1\ndetector D7\nlogical_observable L0\n");
  }

  @Test
  void equalPartsMergeIntoOneFaultAndImpossibleErrorsIntoNone() {
    ErrorModel model =
        DemReader.parse(
            "m.dem",
            """
            error(0) D0 D1 D2
            error(0.1) D1 D0 ^ D2 L0
            error(0.2) D0 D1
            error(0.3) D0 D1 L0
            """);
    ModelGraph parts = ModelGraph.of(model);
    FaultGraph graph = parts.graph();
    assertThat(IntStream.range(0, graph.faults()).mapToObj(parts::describe))
        .containsExactly("D0 D1", "D2 L0", "D0 D1 L0");
    assertThat(graph.probability(0)).isCloseTo(0.26, within(1e-15));
    assertThat(graph.second(1)).isEqualTo(graph.boundary());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          error(1.5) D0                         | 1: a probability must be from 0 to 1
          error(nan) D0                         | 1: "nan" is not a number
          error(0,1) D0                         | 1: error takes one probability
          error D0                              | 1: error takes one probability
          error(0.1 D0                          | 1: a bracket is not closed
          error[x(0.1) D0                       | 1: a tag is not closed
          error(0.1) D0 ^                       | 1: ^ must stand between two parts
          error(0.1) D-1                        | 1: error takes targets like D0, L0 and ^, not "D-1"
          error(0.1) D0D1                       | 1: error takes targets like
          error(0.1) D0 {                       | 1: "{" is no instruction
          error(0.1) D99999999999               | 1: "D99999999999" is too large
          detector L0                           | 1: detector takes targets like D0
          shift_detectors(1)                    | 1: shift_detectors takes one number
          ;CX 0 1                               | 2: "CX" is no instruction
          repeat 3;{                            | 1: repeat takes a count and a brace
          ;repeat 3 {;detector D0               | 2: this repeat is never closed
          }                                     | 1: this } closes no repeat
          shift_detectors 99999999;detector D1  | 2: with its shift this is detector 100000000
          error(.1) D3;error(.1) D0 D1 D2;;error(.1) D4 | 2: the error "D0 D1 D2" flips 3 detectors
          """)
  void badModelsAreRefusedWithTheirLineAndCause(String lines, String message) {
    assertThatThrownBy(() -> DemReader.parse("m.dem", lines.replace(';', '\n')).decomposed())
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("m.dem:" + message);
  }
}
