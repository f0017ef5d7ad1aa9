package org.cellulate.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.draw.RatePlot;
import org.cellulate.draw.svg.SvgText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsTest {
  @TempDir Path folder;
  private final SweepFile file = new SweepFile();

  private static void assertCrossesAtOnePercent(Threshold threshold) {
    assertThat(threshold.fit().orElseThrow().threshold()).isCloseTo(0.01, within(2e-6));
  }

  private static List<String> texts(Results results) {
    return new SvgText(RatePlot.of(results.plot()).toSvg()).find("//text");
  }

  private static int curvesDrawn(Results results) {
    return new SvgText(RatePlot.of(results.plot()).toSvg()).find("//g[@class='series']").size();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'b':'X','c':'surface','noise':'si1000','q':1$d,'r':$3d",
        "'path':'circuits/si1000/d=$d,r=$3d,p=$p.stim'",
        "'code':'d=$d,p=$p.stim'",
        "'noise':$p,'args':{'p_meas':$2p,'rounds':$d,'iterations':30}",
        "'run':'$hash','sigma':$root",
        "'code':'toric:$d','k':2,'n':$3d",
        "'code':'hyperbolic:4,5,(a*b)^$d','k':$d",
        "'c':'surface_d$d','shape':[$d,$d]"
      })
  void whatFollowsPOrTheSizeSplitsNoCurveAndNoFamily(String metadata) {
    Results results = file.curves(metadata, 3, 5, 7).read(folder);
    assertThat(curvesDrawn(results)).isEqualTo(3);
    assertCrossesAtOnePercent(results.threshold());
    assertThat(results.threshold().warnings()).isEmpty();
  }

  /** The two experiments share no p and no size, so nothing but their metadata parts them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'c':'surface'              | 'c':'color'              | c=surface and c=color
          'noise':'si1000'           | 'noise':'sd6'            | noise=si1000 and noise=sd6
          'code':'rotated:$d'        | 'code':'toric:$d'        | code=rotated and code=toric
          'code':'hyperbolic:4,5,a'  | 'code':'hyperbolic:3,7,a'| code=hyperbolic:4,5 and
          'code':'surface$d.chip'    | 'code':'color$d.chip'    | code=surface*.chip and
          'path':'x_d$d_p$p.stim'    | 'path':'z_d$d_p$p.stim'  | path=x_d*_p{p}.stim and
          'path':'eta10_p$p.stim'    | 'path':'eta99_p$p.stim'  | path=eta10_p{p}.stim and
          'eta':10                   | 'eta':100                | eta=10 and eta=100
          'a':{'max_iter':10}        | 'a':{'max_iter':99}      | a.max_iter=10 and a.max_iter=99
          'p_meas':$p                | 'p_meas':$2p             | p_meas=p and p_meas=2p
          'r':$d                     | 'r':$3d                  | r=d and r=3d
          'decoder':'mwpm'           | 'decoder':'bposd'        | no metadata.decoder and
          'g':1                      | 'g':1,'b':'Z'            | no b and b=Z
          """)
  void twoExperimentsAreNeverOneFitOrOneCurve(String first, String second, String named) {
    file.curves(first, 3, 5);
    for (int d : new int[] {7, 9}) {
      file.curve(second, d, 0.0085, 0.0095, 0.0105, 0.0115);
    }
    Results results = file.read(folder);
    BadInputException refusal = catchThrowableOfType(BadInputException.class, results::threshold);
    assertThat(refusal).hasMessageContaining(named);
    MixedExperiments mixed = (MixedExperiments) Objects.requireNonNull(refusal.getCause());
    assertCrossesAtOnePercent(results.where(mixed.key(), mixed.commonestValue()).threshold());
    assertThat(results.thresholdsBy(mixed.key()))
        .hasSize(2)
        .allSatisfy(ResultsTest::assertCrossesAtOnePercent);

    SweepFile oneSize = new SweepFile().curves(first, 3).curve(second, 3, 0.0085, 0.0095, 0.0105);
    assertThat(curvesDrawn(oneSize.read(folder))).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"'b':'Z'", "'eta':10", "'path':'p$p.stim'", "'args':{'x':true}"})
  void oneStrayRowJoinsNoCurve(String stray) {
    Results results = file.curves("", 3, 5).curve(stray, 5, 0.0095).read(folder);
    assertThat(curvesDrawn(results)).isEqualTo(3);
    assertThatThrownBy(results::threshold).hasMessageContaining("these results have no ");
  }

  @Test
  void aNumberIsOneValueHoweverItIsSpelt() {
    file.row("a", "{'d':3,'p':0.1,'w':[1,2]}", 10)
        .row("b", "{'d':3.0,'p':0.2,'w':[1.0,2]}", 20)
        .row("c", "{'d':'3','p':'0.3','w':[1,2],'x':null}", 30)
        .row("d", "{'d':3e0,'p':0.30000000000000004,'w':[1,2]}", 30);
    Results results = file.read(folder);
    assertThat(curvesDrawn(results.where("d", "3.0").where("p", 0.3, "1e-1"))).isEqualTo(1);
    assertThat(results.plot().warnings()).isEmpty();
  }

  @Test
  void anAccentIsOneValueHoweverItIsEncoded() {
    file.curves("'c':'caf\u00e9'", 3).curves("'c':'cafe\u0301'", 5);
    assertCrossesAtOnePercent(file.read(folder).threshold());
  }

  @Test
  void tasksAreAddedUpOnlyIfBothIdAndMetadataAgree() {
    file.row("1E+63", "{'d':3,'p':0.1}", 10).row("1E+63", "{'d':5,'p':0.1}", 20);
    assertThat(texts(file.read(folder))).contains("d=3", "d=5");
    Results edited = file.row("other", "{'d':5,'p':0.1}", 90).read(folder);
    assertThat(texts(edited)).contains("d=5, id_order=1", "d=5, id_order=2");
    assertThat(edited.plot().warnings()).singleElement().asString().contains("different ids");
    assertThatThrownBy(edited::threshold).hasMessageContaining("different ids");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'eta':10|'eta':20|'eta':40|eta=10, eta=20 and eta=40",
        "'r':3|'r':10|'r':21|r=3, r=10 and r=21",
        "'code':'small.chip','n':9|'code':'middle.chip','n':25|'code':'big.chip','n':49|code=small.chip",
        "'code':'rotated:3'|'code':'rotated:5,9'|'code':'rotated:7'|code=rotated:5,9"
      })
  void whatMayOrMayNotFollowTheSizeGetsAWarning(String a, String b, String c, String named) {
    Threshold threshold = file.curves(a, 3).curves(b, 5).curves(c, 7).read(folder).threshold();
    assertCrossesAtOnePercent(threshold);
    assertThat(threshold.warnings()).singleElement().asString().contains(named);
  }

  @Test
  void labelsShowWhatDiffersEvenWhereTheSizeWouldTellTheCurvesApart() {
    file.curves("'c':'surface','q':1$d,'r':$3d", 3, 5).curves("'c':'color','q':2$d,'r':$3d", 7);
    assertThat(texts(file.read(folder))).contains("surface, d=3", "surface, d=5", "color, d=7");
  }

  @Test
  void aLongValueKeepsThePartThatDiffers() {
    String padding = "abcdefghij".repeat(20);
    file.curves("'note':'%1$s_first_%1$s'".formatted(padding), 3);
    file.curves("'note':'%1$s_other_%1$s'".formatted(padding), 3);
    assertThat(texts(file.read(folder)))
        .anyMatch(text -> text.contains("_first_"))
        .anyMatch(text -> text.contains("_other_"))
        .allMatch(text -> text.length() < 50);
  }

  @Test
  void aHundredCurvesGetAPanelForEachFamilyAndOneShortLegend() {
    for (int i = 0; i < 20; i++) {
      String family =
          "'c':'code_%s','b':'%s','q':%s$d,'r':$3d"
              .formatted((char) ('a' + i / 2), "XZ".charAt(i % 2), 1 + i / 2);
      file.curves(family, 3, 5, 7, 9, 11);
    }
    Results results = file.read(folder);
    SvgText svg = new SvgText(RatePlot.of(results.plot()).toSvg());
    assertThat(curvesDrawn(results)).isEqualTo(100);
    assertThat(svg.find("//text[@class='panel']"))
        .hasSize(20)
        .doesNotHaveDuplicates()
        .contains("code_j, b=Z");
    assertThat(texts(results)).containsOnlyOnce("d=3", "d=11");
    assertThat(Integer.parseInt(svg.find("/*/@height").get(0))).isLessThan(1100);
  }

  @Test
  void curvesThatNoPanelsCanSortAreAllDrawnUnderACappedLegend() {
    IntStream.range(0, 300).forEach(seed -> file.curves("'seed':" + seed, 3));
    Results results = file.read(folder);
    assertThat(curvesDrawn(results)).isEqualTo(300);
    assertThat(texts(results)).contains("and 258 more");
    assertThat(results.plot().warnings()).singleElement().asString().contains("300 curves", "seed");
  }

  @Test
  void aKeyOrValueThatNoResultHasIsRefusedWithThoseThatExist() {
    Results results = file.curves("'b':'X','u':{'n':1},'v':{'n':2,'m':3}", 3, 5).read(folder);
    assertThatThrownBy(() -> results.where("basis", "X")).hasMessageContaining("decoder, d, b, p");
    assertThatThrownBy(() -> results.where("d", 3, 4)).hasMessageContainingAll("d=4", "3 or 5");
    assertThatThrownBy(() -> results.thresholdsBy("n")).hasMessageContaining("u.n or v.n");
    assertThat(curvesDrawn(results.where("m", 3))).isEqualTo(2);
    assertThatThrownBy(() -> results.perRound().plot()).hasMessageContaining("rounds or r");
  }

  /** The rate of a round crosses at 0.01, and the shots are made from it by the XOR of rounds. */
  @Test
  void ratesPerRoundUndoAnyNumberOfRounds() {
    for (int[] sizeAndRounds : new int[][] {{3, 20}, {5, 5}, {7, 400}, {9, 30}}) {
      for (double p : SweepFile.STRENGTHS) {
        double round = 1 / (1 + 99 * Math.pow(p / 0.01, -sizeAndRounds[0]));
        double shot = 0;
        for (int i = 0; i < sizeAndRounds[1]; i++) {
          shot = shot * (1 - round) + (1 - shot) * round;
        }
        String json = "{'d':%s,'r':%s,'p':%s}".formatted(sizeAndRounds[0], sizeAndRounds[1], p);
        file.row(json.replaceAll("\\W", ""), json, Math.round(1e6 * shot));
      }
    }
    Results results = file.read(folder);
    assertCrossesAtOnePercent(results.perRound().threshold());
    assertThat(results.perRound().plot().warnings()).singleElement().asString().contains("guesses");
    assertThatThrownBy(results::threshold).hasMessageContaining("r=20");
  }

  @Test
  void theDistanceOnTheXAxisMakesALineOfEachP() {
    Plot plot = file.curves("'b':'X'", 3, 5, 7).read(folder).x("d").label("{{{b}}} {p}").plot();
    assertThat(plot.xLogarithmic()).isFalse();
    assertThat(plot.lines())
        .hasSizeGreaterThan(2)
        .allSatisfy(
            line -> {
              assertThat(line.label()).matches("\\{X} 0\\.\\d+");
              assertThat(line.sampled()).extracting(Plot.Marker::x).containsExactly(3.0, 5.0, 7.0);
            });
  }

  @Test
  void aLabelOrAnAxisThatNamesNoUsableKeyIsRefused() {
    Results results = file.curves("'b':'X'", 3, 5).read(folder);
    assertThatThrownBy(() -> results.label("{d")).hasMessageContaining("stray brace");
    assertThatThrownBy(() -> results.label("{depth}"))
        .hasMessageContaining("no result has the key");
    assertThatThrownBy(() -> results.x("b").plot()).hasMessageContaining("no number b");
  }

  @Test
  void aThresholdsJsonHasItsGroupAndLabelAndEitherAFitOrAReason() {
    file.curves("'b':'X'", 3, 5, 7);
    List<Threshold> found = file.curves("'b':'Z'", 3).read(folder).label("d {d}").thresholdsBy("b");
    assertThat(found.get(0).toJson())
        .startsWith("{\"group\":\"X\",\"label\":\"d 3, 5, 7\",\"threshold\":0.0")
        .contains("\"distances\":[3,5,7],\"nu\":")
        .doesNotContain("reason");
    assertThat(found.get(1).toJson()).contains("\"threshold\":null", "\"reason\":", "only d = 3");
  }
}
