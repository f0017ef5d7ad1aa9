package org.cellulate.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.cellulate.Progress;
import org.cellulate.design.Design;
import org.cellulate.io.Codes;
import org.cellulate.io.OpenOptions;
import org.cellulate.simulate.sampling.Experiment;
import org.cellulate.simulate.sampling.Setting;
import org.cellulate.simulate.sampling.Subject;
import org.cellulate.simulate.sweep.Job;
import org.cellulate.simulate.sweep.LocalEngine;
import org.jspecify.annotations.Nullable;

/**
 * A code and its setting on their way to the executors, which need not see the driver's files. Each
 * executor unpacks it once, and keeps its decoders from task to task.
 */
final class SerializedSubject implements Serializable {
  private static final long serialVersionUID = 1;

  /** An executor's samplers. Spark's own threads call it, so its count of threads is unused. */
  private static final LocalEngine EXECUTOR = new LocalEngine(1);

  private final String name;
  private final byte[] json;
  private final Setting setting;
  private final String id;
  private transient @Nullable Subject subject;
  private transient @Nullable Map<List<Double>, Experiment> experiments;

  SerializedSubject(Subject subject) {
    name = subject.design().name();
    json = toJson(subject.design());
    setting = subject.setting();
    id = subject.strongId(0);
  }

  private static byte[] toJson(Design<?> design) {
    try {
      Path file = Files.createTempFile("cellulate-", ".json");
      try {
        Codes.write(design, file);
        return Files.readAllBytes(file);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Job.Batch> run(double[] strengths, Job job) {
    return EXECUTOR.run(experiment(strengths), job);
  }

  private synchronized Experiment experiment(double[] strengths) {
    if (subject == null || experiments == null) {
      subject = unpack();
      experiments = new HashMap<>();
    }
    Subject unpacked = subject;
    return experiments.computeIfAbsent(
        DoubleStream.of(strengths).boxed().toList(), key -> new Experiment(unpacked, strengths));
  }

  private Subject unpack() {
    Design<?> design =
        Codes.read("sent.json", json, OpenOptions.defaults().withWarnings(warning -> {}));
    Subject unpacked = new Subject(design.withName(name).asCss(), setting, Progress.NONE);
    if (!unpacked.strongId(0).equals(id)) {
      throw new IllegalStateException(name + " is not the same experiment here as on the driver");
    }
    return unpacked;
  }
}
