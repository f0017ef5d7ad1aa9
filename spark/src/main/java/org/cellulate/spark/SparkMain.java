package org.cellulate.spark;

import java.util.List;
import java.util.stream.Stream;
import org.cellulate.cli.Main;

/**
 * What {@code spark-submit} starts: the {@code simulate} command itself, which finds {@link
 * SparkCluster}.
 */
public final class SparkMain {
  private SparkMain() {}

  /** Takes the arguments of {@code simulate}, with or without that word. */
  public static void main(String[] args) {
    int named = args.length > 0 && args[0].equals("simulate") ? 1 : 0;
    List<String> rest = List.of(args).subList(named, args.length);
    Main.main(Stream.concat(Stream.of("simulate"), rest.stream()).toArray(String[]::new));
  }
}
