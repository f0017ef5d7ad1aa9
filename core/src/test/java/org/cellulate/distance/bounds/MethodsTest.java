package org.cellulate.distance.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cellulate.Progress;
import org.cellulate.code.Basis;
import org.cellulate.code.BruteForce;
import org.cellulate.code.CssCode;
import org.cellulate.code.SampleCodes;
import org.cellulate.code.StabilizerCode;
import org.cellulate.code.homology.Vectors;
import org.cellulate.distance.Parameters;
import org.cellulate.family.Families;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Descent;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.gf2.algebra.Sector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each method alone, since the search would pick only the cheapest. */
class MethodsTest {
  private static final DistanceBudget BUDGET = counting(Duration.ofHours(1), 3);

  private record Found(int distance, long count) {}

  private static DistanceBudget counting(Duration limit, int threads) {
    return new DistanceBudget(
        true,
        Deadline.after(limit),
        () -> false,
        threads,
        0,
        Progress.NONE,
        DistanceBudget.Goal.EXACT);
  }

  private static TannerGraph faults(Sector sector) {
    return new TannerGraph(sector, BoundSearch.signatures(sector));
  }

  private static LightestLogical anyWitness(Sector sector) {
    LightestLogical lightest = new LightestLogical(sector.metric());
    lightest.offer(sector.logicals(1).get(0));
    return lightest;
  }

  private static SparseMatrix orbits(TannerGraph faults) {
    return new Symmetry(faults, faults, 1e8, BUDGET.deadline()).orbits();
  }

  private static Found byClusters(Sector sector, boolean symmetric) {
    ClusterSearch search = new ClusterSearch("", faults(sector), 1, anyWitness(sector), BUDGET);
    if (symmetric) {
      search.useOrbits(orbits(search.faults));
    }
    long count = 0;
    while (count == 0) {
      count = search.visit();
    }
    return new Found(search.lightest.weight(), count);
  }

  private static Found bySums(Sector sector) {
    var generators = new GeneratorMatrix(sector, BoundSearch.signatures(sector), BUDGET.deadline());
    var search = new BrouwerZimmermann("", generators, anyWitness(sector), BUDGET);
    long count = 0;
    for (int weight = 1; count == 0; weight++) {
      count = search.visit(weight);
    }
    return new Found(search.lightest.weight(), count);
  }

  @Test
  void eachMethodAgreesWithBruteForce() {
    Random random = new Random(5);
    for (int trial = 0; trial < 200; trial++) {
      boolean css = trial % 2 == 0;
      StabilizerCode code = SampleCodes.random(2 + random.nextInt(css ? 13 : 7), css, random);
      Sector sector = css ? Vectors.xSector((CssCode) code) : Vectors.pauliSector(code);
      long[] counts =
          new BruteForce(code).logicalsByWeight(css ? new Basis[] {Basis.X} : Basis.values());
      int d = BruteForce.least(counts);
      assertThat(List.of(byClusters(sector, false), byClusters(sector, true), bySums(sector)))
          .containsOnly(new Found(d, counts[d]));
    }
  }

  @Test
  void theMethodsAgreeOnCodesBeyondBruteForce() {
    Random random = new Random(6);
    List<Sector> sectors = new ArrayList<>();
    sectors.add(Vectors.xSector(SampleCodes.bicycle(6, 6, 1, 2)));
    sectors.add(Vectors.xSector(Families.open("planar:5,16").asCss().code()));
    sectors.add(Vectors.pauliSector(Families.open("toric:4").asCss().code()));
    for (int trial = 0; trial < 20; trial++) {
      sectors.add(Vectors.pauliSector(SampleCodes.random(16 + trial / 2, false, random)));
    }
    for (Sector sector : sectors) {
      assertThat(List.of(byClusters(sector, false), byClusters(sector, true)))
          .containsOnly(bySums(sector));
    }
  }

  @Test
  void symmetryChangesNoCountOfTheGrossCode() {
    Sector sector = Vectors.xSector(SampleCodes.bicycle(12, 6, 1, 2));
    assertThat(byClusters(sector, true)).isEqualTo(byClusters(sector, false));
  }

  @Test
  void theTranslationsAndTheDualityOfAShuffledBicycleCodeAreFound() {
    CssCode code = SampleCodes.shuffled(SampleCodes.bicycle(12, 12, 2, 7), new Random(7));
    Sector x = Vectors.xSector(code);
    assertThat(orbits(faults(x)).rows()).isLessThanOrEqualTo(2);
    assertThat(new Symmetry(faults(x), faults(x.dual()), 1e8, BUDGET.deadline()).isomorphism())
        .isNotNull();
  }

  @Test
  void sidesWithDifferentDistancesAreNotIsomorphic() {
    Sector x = Vectors.xSector(Families.open("planar:3,4").asCss().code());
    assertThat(new Symmetry(faults(x), faults(x.dual()), 1e8, BUDGET.deadline()).isomorphism())
        .isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"toric:4,7", "optimal-toric:5", "klein:4", "mixed-holes:1,2,2", "rotated:5"})
  void packedCyclesNeverExceedTheGraphlikeDistance(String name) {
    CssCode code = Families.open(name).asCss().code();
    Sector sector = Vectors.xSector(code);
    LightestLogical lightest = anyWitness(sector);
    int lower = PackingBound.find(sector, lightest, BUDGET.deadline());
    int d = Parameters.of(code).distance(Basis.X).orElseThrow().lower();
    assertThat(d).isBetween(lower, lightest.weight());
  }

  @Test
  void randomSetsAloneFindTheGrossCodesLightestLogical() {
    Sector sector = Vectors.xSector(SampleCodes.bicycle(12, 6, 1, 2));
    var errors = new Hypergraph(sector.checks().transpose(), BoundSearch.signatures(sector));
    var ofCode = new LightestLogical(Metric.BITS);
    var ofModel = new LightestLogical(Metric.BITS);
    new RandomInformationSets(new SectorOrders(sector, errors, new Descent(sector), ofCode), 0)
        .run(20, 1, BUDGET.deadline());
    new RandomInformationSets(new ErrorOrders(errors, ofModel::offer), 0)
        .run(20, 1, BUDGET.deadline());
    assertThat(List.of(ofCode.weight(), ofModel.weight())).containsOnly(12);
  }

  @Test
  void aWalkOutOfTimeIsUnwound() {
    DistanceBudget none = counting(Duration.ZERO, 1);
    Sector sector = Vectors.pauliSector(SampleCodes.fiveQubit());
    assertThatThrownBy(new ClusterSearch("", faults(sector), 1, anyWitness(sector), none)::visit)
        .isInstanceOf(Deadline.Passed.class);
  }
}
