package org.cellulate.simulate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.cellulate.decode.Decoders;
import org.cellulate.decode.Postselection;
import org.cellulate.io.Codes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ClusterEstimationTest {
  private static final Duration AMPLE = Duration.ofHours(1);

  private static Estimation estimation(Experiment experiment, double... p) {
    return Estimation.of(List.of(experiment), p).precision(0.4).seed(1).timeLimit(AMPLE);
  }

  private static long naming(String word, List<byte[]> sent) {
    return sent.stream().filter(bytes -> new String(bytes, ISO_8859_1).contains(word)).count();
  }

  static Stream<Arguments> points() {
    Experiment memory = Experiment.of(Codes.open("rotated:3"), "si1000").basis(Bases.Z);
    Experiment lines = new Repetitions().add(14, 9, 1e-3).experiment();
    Experiment line = new Repetitions().add(1, 5, 1e-3).experiment().decoder(Decoders.matching());
    double[] own = {};
    return Stream.of(
        Arguments.of("DirectShots", memory, new double[] {3e-3}),
        Arguments.of("SplittingJob", memory, new double[] {1e-5}),
        Arguments.of(
            "SplittingJob", Experiment.of(Codes.open("toric:3"), "erasure"), new double[] {1e-4}),
        Arguments.of("OneRoot", lines, own),
        Arguments.of("SplittingJob", line.postselect(Postselection.none().withMinGap(8)), own),
        Arguments.of(
            "DirectShots", line.postselect(Postselection.none().withDetectors("D0")), own));
  }

  @ParameterizedTest
  @MethodSource("points")
  void aClusterThatRetriesTasksGivesTheEstimateOfOneThread(
      String job, Experiment experiment, double[] p) {
    SerializingCluster cluster = new SerializingCluster(0.01);
    Estimate there = estimation(experiment, p).run(cluster).get(0);
    Estimate here = estimation(experiment, p).threads(1).run().get(0);
    assertThat(here.converged()).isTrue();
    assertThat(there.rate()).isEqualTo(here.rate());
    assertThat(there.discards()).isEqualTo(here.discards());
    assertThat(naming(job, cluster.tasks)).isPositive();
    assertThat(naming("SentModel", cluster.shared)).isOne();
    assertThat(cluster.tasks).allMatch(task -> task.length < 4000);
  }

  @Test
  void shortJobsShareOneTaskOnceTheirLengthIsKnown() {
    SerializingCluster cluster = new SerializingCluster(AMPLE.toSeconds());
    int[] batches = {0};
    estimation(new Repetitions().add(1, 3, 0.01).experiment())
        .onEstimates(soFar -> batches[0]++)
        .run(cluster);
    assertThat(cluster.tasks).hasSizeBetween(cluster.slots() + 1, cluster.slots() + batches[0]);
  }

  @Test
  void aClusterThatRunsOutOfTimeStillGivesAnUpperLimit() {
    Repetitions code = new Repetitions().add(1, 3, 0.01);
    Estimation endless = estimation(code.experiment()).precision(0);
    Estimate cut = endless.timeLimit(Duration.ofMillis(300)).run(new SerializingCluster(1)).get(0);
    assertThat(cut.rate().high()).isGreaterThan(code.rate() / 2);
  }

  @Test
  void aFootprintIsTheSameOnACluster() {
    Experiment torus = Experiment.of(Codes.open("toric:3"), "si1000").rounds(2);
    FootprintStudy study =
        FootprintStudy.of(List.of(torus), 0.002).precision(0.5).seed(1).timeLimit(AMPLE);
    SerializingCluster cluster = new SerializingCluster(0.01);
    assertThat(study.run(cluster).designs().get(0).saving())
        .isPresent()
        .isEqualTo(study.run().designs().get(0).saving());
    assertThat(cluster.tasks).isNotEmpty();
  }
}
