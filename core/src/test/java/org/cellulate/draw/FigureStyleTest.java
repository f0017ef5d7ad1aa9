package org.cellulate.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.cellulate.design.Design;
import org.cellulate.distance.Parameters;
import org.cellulate.draw.svg.SvgText;
import org.cellulate.io.Codes;
import org.cellulate.memory.DamagedChip;
import org.cellulate.memory.DeadParts;
import org.cellulate.states.Dephasing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FigureStyleTest {
  private static final FigureStyle USUAL = FigureStyle.usual();
  private static final String NASTY = "<b>Fig. 1</b> & γ ≤ 3 (a\\b)";

  @TempDir Path folder;

  static Stream<Figure> figures() {
    Design<?> chip = Codes.open("rotated:3");
    Dephasing qubit = Dephasing.of(chip.asCss().code(), Dephasing.Noise.LOCAL);
    return Stream.of(
        Picture.of(Codes.open("klein:3")).withLogicals(true),
        comparison("toric:3", "toric:9"),
        DephasingPlot.of("patch", qubit, 1),
        DiePicture.of(DamagedChip.of(chip, DeadParts.parse("2 2"))));
  }

  private static ComparisonPlot comparison(String... names) {
    return ComparisonPlot.of(
        List.of(names),
        Stream.of(names).map(name -> Parameters.of(Codes.open(name).code())).toList());
  }

  private static List<String> texts(Figure figure, FigureStyle style) {
    return new SvgText(figure.toSvg(style)).find("//text");
  }

  @ParameterizedTest
  @MethodSource("figures")
  void theTitleAndTheLegendCanGo(Figure figure) {
    List<String> whole = texts(figure, USUAL);
    assertThat(texts(figure, USUAL.withTitle(""))).isSubsetOf(whole).doesNotContain(whole.get(0));
    assertThat(texts(figure, USUAL.withLegend(false)))
        .hasSizeLessThan(whole.size())
        .contains(whole.get(0));
    assertThat(texts(figure, USUAL.withTitle(NASTY))).contains(NASTY);
  }

  @ParameterizedTest
  @MethodSource("figures")
  void aPdfHasItsWidthAndRealText(Figure figure) throws IOException {
    Path file = folder.resolve("figure.pdf");
    figure.write(file, USUAL.withTitle(NASTY + " 表").withWidth("7 in"));
    byte[] first = Files.readAllBytes(file);
    try (PDDocument pdf = Loader.loadPDF(first)) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(7 * 72);
      assertThat(new PDFTextStripper().getText(pdf)).contains(NASTY + " ?");
    }
    figure.write(file, USUAL.withTitle(NASTY + " 表").withWidth("7 in"));
    assertThat(file).hasBinaryContent(first);
  }

  @ParameterizedTest
  @CsvSource({"600, 600", "600px, 600", "2in, 600", "5.08cm, 600", "144pt, 600"})
  void aPngHasThePixelsAskedForOr300ToTheInch(String width, int pixels) throws IOException {
    Path file = folder.resolve("figure.png");
    comparison("toric:3").write(file, USUAL.withWidth(width));
    assertThat(ImageIO.read(file.toFile()).getWidth()).isEqualTo(pixels);
  }

  @Test
  void aPlotInOneColumnKeepsItsNumbersAtEightPoints() {
    SvgText svg = new SvgText(comparison("toric:3", "toric:9").toSvg(USUAL.withWidth("86mm")));
    double units = Double.parseDouble(svg.find("/svg/@viewBox").get(0).split(" ", -1)[2]);
    assertThat(svg.find("/svg/@width")).containsExactly("86mm");
    assertThat(comparison("toric:3").toSvg(USUAL.withWidth("3.375in"))).contains("\"3.375in\"");
    assertThat(svg.find("//text/@font-size"))
        .allMatch(size -> Double.parseDouble(size) / units * 86 / 25.4 * 72 > 7.9);
  }

  @Test
  void axesFitTheDataUnlessTheirEndsAreGiven() {
    ComparisonPlot small = comparison("toric:9", "toric:15");
    assertThat(texts(small, USUAL)).contains("0.012").noneMatch(text -> text.contains("Hamming"));
    assertThat(texts(small, USUAL.withYRange(Double.NaN, 0.5)))
        .contains("0.5")
        .doesNotContain("0.012");
    assertThat(texts(comparison("complete-graph:9"), USUAL))
        .anyMatch(text -> text.contains("Hamming"));
    assertThat(texts(small.withPacking(true), USUAL)).contains("packing, kd²/n", "1.0");
  }

  @Test
  void whatCannotBeSetIsRefused() {
    assertThatThrownBy(() -> USUAL.withWidth("3.4")).hasMessageContaining("Give a unit");
    assertThatThrownBy(() -> USUAL.withWidth("wide")).hasMessageContaining("mm, cm, in");
    assertThatThrownBy(() -> USUAL.withXRange(2, 1)).hasMessageContaining("lower number");
    assertThatThrownBy(() -> comparison("toric:3").withPacking(true).toSvg(USUAL.withXRange(0, 9)))
        .hasMessageContaining("logarithmic");
  }
}
