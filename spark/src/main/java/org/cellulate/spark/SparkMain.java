package org.cellulate.spark;

import java.util.List;
import java.util.stream.Stream;
import org.cellulate.cli.Main;

/** What {@code spark-submit} starts: the command line itself, which finds {@link SparkCluster}. */
public final class SparkMain {
  private static final List<String> COMMANDS = List.of("simulate", "estimate", "footprint");

  private SparkMain() {}

  /** Takes a command that can use a cluster, and its arguments. The default is {@code simulate}. */
  public static void main(String[] args) {
    boolean isNamed = args.length > 0 && COMMANDS.contains(args[0]);
    Main.main(
        isNamed
            ? args
            : Stream.concat(Stream.of("simulate"), Stream.of(args)).toArray(String[]::new));
  }
}
