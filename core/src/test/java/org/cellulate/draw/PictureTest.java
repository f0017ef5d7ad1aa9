package org.cellulate.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.code.SampleCodes;
import org.cellulate.design.Design;
import org.cellulate.distance.Effort;
import org.cellulate.distance.Parameters;
import org.cellulate.draw.svg.SvgText;
import org.cellulate.family.Families;
import org.cellulate.io.Codes;
import org.cellulate.surface.Surface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PictureTest {
  private static SvgText draw(Picture picture) {
    return new SvgText(picture.toSvg());
  }

  private static Picture of(String code) {
    return Picture.of(Codes.open(code));
  }

  static Stream<String> examples() {
    return Families.catalogue().stream().map(family -> family.example());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyFamilyDrawsWithEveryOverlay(String family) {
    SvgText svg = draw(of(family).withDual(true).withWitness(true).withLogicals(true));
    int n = Families.open(family).code().n();
    assertThat(svg.find("/svg/title").get(0)).startsWith("[[" + n + ",").endsWith(family);
    assertThat(svg.marks("//g[@class='panel'][1]/g[@class='qubits']")).isGreaterThanOrEqualTo(n);
  }

  @Test
  void aPlanarPatchShowsEachPartOnce() {
    SvgText svg = draw(of("planar:3").withDual(true));
    assertThat(svg.find("/svg/title")).containsExactly("[[13,1,3]] planar:3");
    assertThat(
            Stream.of("qubits", "x-checks", "z-cells", "z-checks", "open-edges", "closed-edges")
                .map(part -> svg.marks("//g[@class='" + part + "']")))
        .containsExactly(13L, 6L, 6L, 6L, 4L, 6L);
    assertThat(svg.find("//g[@class='open-edges']/path/@stroke-dasharray"))
        .isNotEmpty()
        .doesNotContain("none");
    assertThat(svg.find("//g[@class='legend']//text"))
        .containsExactly(
            "qubit",
            "X check",
            "Z check (face)",
            "closed boundary",
            "open boundary",
            "dual lattice");
  }

  @Test
  void theZWitnessIsAsLongAsTheDistance() {
    SvgText svg = draw(of("mixed-holes:2,2,2").withWitness(true));
    assertThat(svg.marks("//g[@class='operators']/g[@class='qubit-lines']")).isEqualTo(4);
    assertThat(svg.find("//g[@class='legend']//text"))
        .contains("X witness, weight 5", "Z witness, weight 4", "hole");
  }

  @Test
  void aBoundIsNotShownAsADistance() {
    Design<?> design = Design.of("bicycle", SampleCodes.bicycle(12, 12, 2, 7));
    Parameters rough = Parameters.of(design.code(), Effort.standard().withTimeLimit(Duration.ZERO));
    SvgText svg = new SvgText(Picture.of(design).withParameters(rough).withWitness(true).toSvg());
    assertThat(svg.find("/svg/title").get(0)).matches("\\[\\[288,12,d]], \\d+ ≤ d ≤ \\d+ bicycle");
    assertThat(svg.find("//text[contains(., 'witness')]"))
        .hasSize(2)
        .allMatch(key -> key.endsWith("(lightest found)"));
  }

  @Test
  void operatorsThatLieApartShareOneDrawing() {
    SvgText svg = draw(of("square-holes:1,3,1").withLogicals(true));
    assertThat(svg.find("//g[@class='panel']")).hasSize(1);
    assertThat(svg.find("//g[@class='badge']/text")).containsExactly("0", "0", "1", "1", "2", "2");
  }

  @Test
  void operatorsThatOverlapGetPanelsAndTheRestAreOwnedUpTo() {
    SvgText svg = draw(of("complete-graph:9").withLogicals(true));
    assertThat(svg.find("//g[@class='panel']")).hasSize(12);
    assertThat(svg.find("//text")).contains("The first 12 of 20 logical qubits.");
  }

  @Test
  void labelsNumberEveryQubitAndFaceAndOpenEdge() {
    SvgText svg = draw(of("planar:3").withLabels(true));
    Surface surface = Families.open("planar:3").surface().orElseThrow();
    assertThat(svg.find("//g[@class='qubit-labels']/text"))
        .isEqualTo(numbers(IntStream.range(0, 13)));
    assertThat(svg.find("//g[@class='face-labels']/text"))
        .isEqualTo(numbers(IntStream.range(0, 6)));
    assertThat(svg.find("//g[@class='edge-labels']/text"))
        .containsAll(numbers(IntStream.range(0, surface.edges()).filter(surface::isOpen)));
  }

  private static List<String> numbers(IntStream values) {
    return values.mapToObj(Integer::toString).toList();
  }

  @Test
  void namesStayText() {
    Design<?> design =
        Design.of("<b>\"R&D\"\u0001\ud800", Surface.builder().addFace(0, 1, ~0, 1).build())
            .withEdgeNames(List.of("<i>", "α&]]>"));
    SvgText svg = new SvgText(Picture.of(design).withLabels(true).toSvg());
    assertThat(svg.find("/svg/title")).containsExactly("[[2,2,1]] <b>\"R&D\"??");
    assertThat(svg.find("//g[@class='edge-labels']/text"))
        .containsExactly("<i>", "<i>", "α&]]>", "α&]]>");
    assertThat(svg.find("//g[@class='seam-marks']/text")).containsExactly("A", "A", "B", "B");
  }

  @Test
  void aPictureIsTheSameEachTime() {
    Design<?> bare = Design.of("bare", Families.open("toric:4").asCss().code());
    assertThat(Picture.of(bare).withWitness(true).toSvg())
        .isEqualTo(Picture.of(bare).withWitness(true).toSvg());
  }

  @Test
  void anOptionCanBeTakenBackAndLeavesTheOriginalAlone() {
    Picture plain = of("planar:3");
    String before = plain.toSvg();
    assertThat(plain.withDual(true).toSvg()).isNotEqualTo(before);
    assertThat(plain.withDual(true).withDual(false).toSvg()).isEqualTo(before);
    assertThat(plain.toSvg()).isEqualTo(before);
  }

  @Test
  void anotherCodesParametersAreRefused() {
    Parameters other = Parameters.of(Families.toric(3).code());
    assertThatThrownBy(() -> of("toric:4").withParameters(other))
        .hasMessage("[[18,2,3]] are not the parameters of toric:4.");
  }
}
