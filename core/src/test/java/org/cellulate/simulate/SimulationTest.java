package org.cellulate.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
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
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.decode.Decoders;
import org.cellulate.design.Design;
import org.cellulate.family.Families;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.io.Codes;
import org.cellulate.memory.DeadParts;
import org.cellulate.memory.Memory;
import org.cellulate.simulate.results.SeedStream;
import org.cellulate.simulate.results.SinterCsv;
import org.cellulate.simulate.results.Stats;
import org.cellulate.simulate.sweep.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
  @TempDir Path folder;

  static List<Experiment> under(String noise, List<? extends Design<?>> designs) {
    return designs.stream().map(design -> Experiment.of(design, noise)).toList();
  }

  private static Simulation sweep(String noise, double... strengths) {
    return Simulation.of(
            under(
                noise,
                List.of(Families.open("toric:3").asCss(), Families.open("rotated:3").asCss())),
            strengths)
        .seed(7)
        .maxErrors(1_000_000);
  }

  private static List<List<Object>> counts(List<SampledPoint> totals) {
    return totals.stream()
        .map(
            s ->
                List.of(
                    s.stats().task().strongId(),
                    s.shots(),
                    s.errors(),
                    s.uncorrectable(),
                    SeedStream.used(s.stats())))
        .toList();
  }

  private static List<SampledPoint> read(Path... files) {
    return SinterCsv.read(List.of(files), warning -> fail(warning)).stream()
        .map(stats -> new SampledPoint("", stats))
        .toList();
  }

  /**
   * Runs jobs of a chosen length, slowly and out of order, and notes each shot that it draws. What
   * they share is serialized and read back, as on another machine.
   */
  private static final class Spy implements Cluster {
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
    public double jobSeconds(int slots) {
      return seconds;
    }

    @Override
    public <T extends Serializable> Remote<T> share(T value) {
      T sent = send(value);
      return () -> sent;
    }

    @Override
    public <T> T run(Remote<T> runner) {
      Job job = send(((Job.Runner) runner).job());
      LockSupport.parkNanos(Math.floorMod(job.from() * 7919, 2_000_000));
      for (long own = job.from(); own < job.to(); own++) {
        shots.add(List.of(job.keys()[0], job.shard().shot(own)));
      }
      return send(runner.get());
    }

    private static <T> T send(T value) {
      return SerializingCluster.read(SerializingCluster.write(value));
    }

    @Override
    public void close() {}
  }

  @ParameterizedTest
  @ValueSource(strings = {"erasure", "depolarizing", "phenomenological", "circuit"})
  void countsDoNotDependOnHowTheWorkIsDivided(String noise) {
    Simulation sweep = sweep(noise, 0.2, 0.001, 0.06).maxShots(5_001).maxErrors(200);
    List<SampledPoint> alone = sweep.threads(1).run();
    assertThat(alone).anyMatch(s -> s.shots() == 5_001).anyMatch(s -> s.shots() < 5_001);
    assertThat(counts(sweep.threads(3).run())).isEqualTo(counts(alone));
    assertThat(counts(sweep.threads(16).run(new Spy(16, 0)))).isEqualTo(counts(alone));
    assertThat(counts(sweep.run(new Spy(2, 100)))).isEqualTo(counts(alone));
    assertThat(counts(sweep.seed(8).threads(1).run())).isNotEqualTo(counts(alone));
  }

  @Test
  void aPointStopsSoonAfterItsErrors() {
    for (SampledPoint point : sweep("bit-flip", 0.05).maxErrors(1_000).threads(2).run()) {
      assertThat(point.errors()).isBetween(1_000L, 1_070L);
    }
  }

  @Test
  void erasureAtOnePDoesNotDependOnTheOthers() {
    List<SampledPoint> together =
        sweep("erasure", 0.5, 0.3, 0.1, 0.3001).maxShots(3_000).threads(2).run();
    assertThat(counts(together))
        .containsAll(counts(sweep("erasure", 0.3).maxShots(3_000).threads(2).run()));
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
    sweep(noise, 0.3).maxShots(77).file(file).threads(2).run();
    sweep(noise, 0.1, 0.3, 0.4).maxErrors(50).maxShots(1_001).file(file).threads(1).run();
    String before = Files.readString(file);
    List<SampledPoint> topped =
        sweep(noise, 0.1, 0.3, 0.4).maxShots(3_000).file(file).threads(3).run();
    List<SampledPoint> whole = sweep(noise, 0.1, 0.3, 0.4).maxShots(3_000).threads(1).run();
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
      sweep("bit-flip", 0.1)
          .maxShots(2_000)
          .shard(Shard.parse((i + 1) + "/3"))
          .file(files[i])
          .threads(2)
          .run();
    }
    SampledPoint whole = sweep("bit-flip", 0.1).maxShots(2_000).threads(1).run().get(0);
    assertThat(read(files).get(0).shots()).isEqualTo(2_000);
    assertThat(read(files).get(0).errors()).isEqualTo(whole.errors());
  }

  @Test
  void shardsMayTakeTurnsOnOneFile() {
    Path file = folder.resolve("shared.csv");
    for (String shard : List.of("0/2", "1/2", "2/2")) {
      sweep("bit-flip", 0.1).maxShots(1_001).shard(Shard.parse(shard)).file(file).threads(1).run();
    }
    assertThat(read(file)).allMatch(point -> point.shots() == 1_001);
  }

  @Test
  void noHistoryOfTopUpsRepeatsAShot() {
    SplittableRandom random = new SplittableRandom(3);
    for (int history = 0; history < 8; history++) {
      Path file = folder.resolve(history + ".csv");
      Spy spy = new Spy(1, 1);
      for (int run = 1; run <= 8; run++) {
        Simulation sweep =
            Simulation.of(under("bit-flip", List.of(Families.open("toric:3").asCss())), 0.1)
                .file(file);
        if (random.nextInt(5) > 0) {
          sweep.seed(random.nextInt(2));
        }
        int shards = 1 + random.nextInt(3);
        sweep.shard(new Shard(random.nextInt(shards), shards)).maxShots(run * 37L).run(spy);
        Stats total = read(file).get(0).stats();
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
    Simulation endless = sweep("bit-flip", 0.01).maxShots(Long.MAX_VALUE).file(file);
    endless.onTotals(
        totals -> {
          if (totals.stream().allMatch(point -> point.shots() > 0)) {
            Thread.currentThread().interrupt();
          }
        });
    assertThatThrownBy(() -> endless.threads(2).run()).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    long shots = 100 + read(file).stream().mapToLong(SampledPoint::shots).max().orElseThrow();
    assertThat(counts(sweep("bit-flip", 0.01).maxShots(shots).file(file).threads(2).run()))
        .isEqualTo(counts(sweep("bit-flip", 0.01).maxShots(shots).threads(2).run()));
  }

  @Test
  void aSecondRunIntoTheSameFileIsRefused() {
    Simulation second = sweep("bit-flip", 0.1).maxShots(10).file(folder.resolve("busy.csv"));
    sweep("bit-flip", 0.1)
        .maxShots(10)
        .file(folder.resolve("busy.csv"))
        .onTotals(
            totals ->
                assertThatThrownBy(() -> second.threads(1).run()).hasMessageContaining("another"))
        .threads(1)
        .run();
    assertThat(second.threads(1).run()).allMatch(point -> point.shots() == 10);
  }

  @Test
  void everyPartOfAnExperimentChangesItsId() {
    Design<CssCode> toric = Families.open("toric:3").asCss();
    Design<CssCode> impostor = Families.open("twisted-toric:3,0,1,3").asCss().withName("toric:3");
    List<Simulation> sweeps =
        List.of(
            Simulation.of(
                under("bit-flip", List.of(toric, impostor, toric.withName("copy"))), 0.01, 0.02),
            Simulation.of(under("bit-flip", List.of(toric)), 0.01).decoder(Decoders.unionFind()),
            Simulation.of(under("biased:2", List.of(toric)), 0.01),
            Simulation.of(under("biased:3", List.of(toric)), 0.01),
            Simulation.of(under("phenomenological", List.of(toric)), 0.01),
            Simulation.of(List.of(Experiment.of(toric, "phenomenological").rounds(2)), 0.01),
            Simulation.of(under("circuit", List.of(toric)), 0.01),
            Simulation.of(List.of(Experiment.of(toric, "circuit").basis(Basis.X)), 0.01));
    assertThat(sweeps.stream().flatMap(sweep -> sweep.maxShots(1).threads(1).run().stream()))
        .extracting(point -> point.stats().task().strongId())
        .hasSize(13)
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(strings = {"circuit", "phenomenological", "depolarizing", "biased:10", "bit-flip"})
  void rowsOfTheFirstVersionStayApartFromNewShots(String noise) throws IOException {
    Path file = folder.resolve("released.csv");
    try (InputStream sample =
        SimulationTest.class.getResourceAsStream("first-version-noises.csv")) {
      Files.copy(sample, file);
    }
    Path chip = Path.of(System.getProperty("cellulate.root"), "examples", "rotated.chip");
    List<Design<?>> designs =
        List.of(
            Codes.open("rotated:3,5"),
            Codes.open("toric:3"),
            Codes.read(chip).withName("examples/rotated.chip"));
    List<Stats> stored = SinterCsv.read(List.of(file), warning -> {});
    Simulation.of(under(noise, designs), 0.01).seed(7).maxShots(600).file(file).run();
    assertThat(SinterCsv.read(List.of(file), warning -> {})).hasSize(18).containsAll(stored);
    assertThat(read(file)).filteredOn(point -> point.shots() == 600).hasSize(3);
  }

  @Test
  void everyKindOfExperimentIsTheSameOnAnotherMachine() {
    Circuit circuit = Memory.of(Families.open("toric:2").asCss()).circuit(NoiseModel.sd6(0.01));
    for (Experiment experiment :
        List.of(
            Experiment.of(Families.open("rotated:3").asCss(), "si1000")
                .decoder(Decoders.correlated()),
            Experiment.of(Codes.open("stabilizers:XZZXI,IXZZX,XIXZZ,ZXIXZ"), "biased:3"),
            Experiment.of(Families.open("rotated:5").asCss(), "sd6")
                .rounds(2)
                .basis(Basis.X)
                .dead(DeadParts.parse("2 2")),
            Experiment.of(Codes.open("stabilizers:XZZXI,IXZZX,XIXZZ,ZXIXZ"), "erasure"),
            Experiment.of(Codes.open("stabilizers:ZZII,IZZI,IIIZ"), "depolarizing"),
            Experiment.of(Codes.open("xzzx:3"), "biased:0").decoder(Decoders.correlated()),
            Experiment.of(
                Circuit.parse(
                    """
    HERALDED_ERASE(0.2) 0 1 2
    E(0.1) X0
    ELSE_CORRELATED_ERROR(0.3) X1 X2
    M 0 1 2
    DETECTOR rec[-1] rec[-2]
    DETECTOR rec[-2] rec[-3]
    DETECTOR rec[-4]
    DETECTOR rec[-5]
    DETECTOR rec[-6]
    OBSERVABLE_INCLUDE(0) rec[-1]
    """)),
            Experiment.of(circuit),
            Experiment.of(circuit, "uniform"),
            Experiment.of(circuit.errorModel()))) {
      double[] strengths = experiment.needsStrength() ? new double[] {0, 0.02, 0.2} : new double[0];
      Simulation sweep = Simulation.of(List.of(experiment), strengths).seed(1).maxShots(300);
      assertThat(counts(sweep.run(new Spy(2, 1)))).isEqualTo(counts(sweep.run()));
    }
  }

  @Test
  void aFileFromTheFirstVersionKeepsItsRowsAndChangesNoNewCount() throws IOException {
    Path file = folder.resolve("first-version.csv");
    try (InputStream sample = SimulationTest.class.getResourceAsStream("first-version.csv")) {
      Files.copy(sample, file);
    }
    assertThat(counts(sweep("erasure", 0.3).maxShots(2_000).file(file).threads(1).run()))
        .isEqualTo(counts(sweep("erasure", 0.3).maxShots(2_000).threads(1).run()));
    assertThat(read(file)).hasSize(4);
  }
}
