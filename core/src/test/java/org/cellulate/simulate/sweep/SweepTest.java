package org.cellulate.simulate.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.family.Families;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.simulate.results.SinterCsv;
import org.cellulate.simulate.results.Stats;
import org.cellulate.simulate.sampling.Experiment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
  @TempDir Path folder;

  private static Sweep sweep(String noise, double... strengths) {
    return Sweep.of(
            List.of(Families.parse("toric:3"), Families.parse("rotated:3")), noise, strengths)
        .seed(7)
        .maxErrors(1_000_000);
  }

  private static List<List<Object>> counts(List<Stats> totals) {
    return totals.stream()
        .map(s -> List.of(s.task().strongId(), s.shots(), s.errors(), s.customCounts()))
        .toList();
  }

  private static List<Stats> read(Path... files) {
    return SinterCsv.read(List.of(files), warning -> fail(warning));
  }

  /** Runs jobs of a chosen length, slowly and out of order, and notes each shot that it draws. */
  private static final class Spy implements Engine {
    private final LocalEngine local = new LocalEngine(1);
    private final List<List<Long>> shots = Collections.synchronizedList(new ArrayList<>());
    private final int slots;
    private final double seconds;

    Spy(int slots, double seconds) {
      this.slots = slots;
      this.seconds = seconds;
    }

    @Override
    public int slots() {
      return slots;
    }

    @Override
    public double jobSeconds() {
      return seconds;
    }

    @Override
    public List<Job.Batch> run(Experiment experiment, Job job) {
      LockSupport.parkNanos(Math.floorMod(job.from() * 7919, 2_000_000));
      for (long own = job.from(); own < job.to(); own++) {
        shots.add(List.of(job.firstKey(), job.shard().shot(own)));
      }
      return local.run(experiment, job);
    }

    @Override
    public void close() {}
  }

  @ParameterizedTest
  @ValueSource(strings = {"erasure", "depolarizing", "phenomenological", "circuit"})
  void countsDoNotDependOnHowTheWorkIsDivided(String noise) {
    Sweep sweep = sweep(noise, 0.2, 0.001, 0.06).maxShots(5_001).maxErrors(200);
    List<Stats> alone = sweep.run(1);
    assertThat(alone).anyMatch(s -> s.shots() == 5_001).anyMatch(s -> s.shots() < 5_001);
    assertThat(counts(sweep.run(3))).isEqualTo(counts(alone));
    assertThat(counts(sweep.run(new Spy(16, 0)))).isEqualTo(counts(alone));
    assertThat(counts(sweep.run(new Spy(2, 100)))).isEqualTo(counts(alone));
    assertThat(counts(sweep.seed(8).run(1))).isNotEqualTo(counts(alone));
  }

  @Test
  void aPointStopsSoonAfterItsErrors() {
    for (Stats stats : sweep("bit-flip", 0.05).maxErrors(1_000).run(2)) {
      assertThat(stats.errors()).isBetween(1_000L, 1_070L);
    }
  }

  @Test
  void erasureAtOnePDoesNotDependOnTheOthers() {
    List<Stats> together = sweep("erasure", 0.5, 0.3, 0.1, 0.3001).maxShots(3_000).run(2);
    assertThat(counts(together)).containsAll(counts(sweep("erasure", 0.3).maxShots(3_000).run(2)));
  }

  @Test
  void erasureDrawsEachShotOnceForEveryP() {
    Spy spy = new Spy(2, 0.01);
    sweep("erasure", 0.1, 0.2, 0.3).maxShots(1_000).run(spy);
    assertThat(spy.shots).hasSize(2 * 1_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"erasure", "bit-flip"})
  void toppingUpInStepsEqualsOneRun(String noise) throws IOException {
    Path file = folder.resolve("steps.csv");
    sweep(noise, 0.3).maxShots(77).file(file).run(2);
    sweep(noise, 0.1, 0.3, 0.4).maxErrors(50).maxShots(1_001).file(file).run(1);
    String before = Files.readString(file);
    List<Stats> topped = sweep(noise, 0.1, 0.3, 0.4).maxShots(3_000).file(file).run(3);
    List<Stats> whole = sweep(noise, 0.1, 0.3, 0.4).maxShots(3_000).run(1);
    assertThat(counts(topped)).isEqualTo(counts(whole));
    assertThat(counts(read(file))).containsExactlyInAnyOrderElementsOf(counts(whole));
    assertThat(Files.readString(file)).startsWith(before);
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactly(file);
    }
  }

  @Test
  void shardsAddUpToTheWholeSweep() {
    Path[] files = new Path[3];
    for (int i = 0; i < 3; i++) {
      files[i] = folder.resolve(i + ".csv");
      sweep("bit-flip", 0.1).maxShots(2_000).shard((i + 1) + "/3").file(files[i]).run(2);
    }
    Stats whole = sweep("bit-flip", 0.1).maxShots(2_000).run(1).get(0);
    assertThat(read(files).get(0).shots()).isEqualTo(2_000);
    assertThat(read(files).get(0).errors()).isEqualTo(whole.errors());
  }

  @Test
  void shardsMayTakeTurnsOnOneFile() {
    Path file = folder.resolve("shared.csv");
    for (String shard : List.of("0/2", "1/2", "2/2")) {
      sweep("bit-flip", 0.1).maxShots(1_001).shard(shard).file(file).run(1);
    }
    assertThat(read(file)).allMatch(stats -> stats.shots() == 1_001);
  }

  @Test
  void noHistoryOfTopUpsRepeatsAShot() {
    SplittableRandom random = new SplittableRandom(3);
    for (int history = 0; history < 8; history++) {
      Path file = folder.resolve(history + ".csv");
      Spy spy = new Spy(1, 1);
      for (int run = 1; run <= 8; run++) {
        Sweep sweep = Sweep.of(List.of(Families.parse("toric:3")), "bit-flip", 0.1).file(file);
        if (random.nextInt(5) > 0) {
          sweep.seed(random.nextInt(2));
        }
        int shards = 1 + random.nextInt(3);
        sweep.shard(random.nextInt(shards) + "/" + shards).maxShots(run * 37L).run(spy);
        Stats total = read(file).get(0);
        Map<String, Long> custom = random.nextInt(4) == 0 ? Map.of() : total.customCounts();
        Stats combined = new Stats(total.task(), total.shots(), total.errors(), 0, 1, custom);
        AtomicFile.writeText(file, out -> SinterCsv.write(List.of(combined), out));
      }
      assertThat(new HashSet<>(spy.shots)).hasSize((int) read(file).get(0).shots());
      assertThat(spy.shots).hasSize((int) read(file).get(0).shots());
    }
  }

  @Test
  void anInterruptSavesTheShotsSoFarAndTheRunResumes() {
    Path file = folder.resolve("stopped.csv");
    Sweep endless = sweep("bit-flip", 0.01).maxShots(Long.MAX_VALUE).file(file);
    endless.onTotals(
        totals -> {
          if (totals.stream().allMatch(stats -> stats.shots() > 0)) {
            Thread.currentThread().interrupt();
          }
        });
    assertThatThrownBy(() -> endless.run(2)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    long shots = 100 + read(file).stream().mapToLong(Stats::shots).max().orElseThrow();
    assertThat(counts(sweep("bit-flip", 0.01).maxShots(shots).file(file).run(2)))
        .isEqualTo(counts(sweep("bit-flip", 0.01).maxShots(shots).run(2)));
  }

  @Test
  void aSecondRunIntoTheSameFileIsRefused() {
    Sweep second = sweep("bit-flip", 0.1).maxShots(10).file(folder.resolve("busy.csv"));
    sweep("bit-flip", 0.1)
        .maxShots(10)
        .file(folder.resolve("busy.csv"))
        .onTotals(totals -> assertThatThrownBy(() -> second.run(1)).hasMessageContaining("another"))
        .run(1);
    assertThat(second.run(1)).allMatch(stats -> stats.shots() == 10);
  }

  @Test
  void everyPartOfAnExperimentChangesItsId() {
    Design<CssCode> toric = Families.parse("toric:3");
    Design<CssCode> impostor = Families.parse("twisted-toric:3,0,1,3").withName("toric:3");
    List<Sweep> sweeps =
        List.of(
            Sweep.of(List.of(toric, impostor, toric.withName("copy")), "bit-flip", 0.01, 0.02),
            Sweep.of(List.of(toric), "bit-flip", 0.01).decoder("union-find"),
            Sweep.of(List.of(toric), "biased:2", 0.01),
            Sweep.of(List.of(toric), "biased:3", 0.01),
            Sweep.of(List.of(toric), "phenomenological", 0.01),
            Sweep.of(List.of(toric), "phenomenological", 0.01).rounds(2),
            Sweep.of(List.of(toric), "circuit", 0.01),
            Sweep.of(List.of(toric), "circuit", 0.01).basis(Basis.X));
    assertThat(sweeps.stream().flatMap(sweep -> sweep.maxShots(1).run(1).stream()))
        .extracting(stats -> stats.task().strongId())
        .hasSize(13)
        .doesNotHaveDuplicates();
  }

  @Test
  void aFileFromTheFirstVersionIsContinuedWithTheSameShots() throws IOException {
    Path file = folder.resolve("first-version.csv");
    try (InputStream sample = SweepTest.class.getResourceAsStream("first-version.csv")) {
      Files.copy(sample, file);
    }
    assertThat(counts(sweep("erasure", 0.3).maxShots(2_000).file(file).run(1)))
        .isEqualTo(counts(sweep("erasure", 0.3).maxShots(2_000).run(1)));
    assertThat(read(file)).hasSize(2);
  }
}
