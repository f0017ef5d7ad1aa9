package org.cellulate.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;
import org.cellulate.simulate.MixedExperiments;
import org.cellulate.simulate.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files of results that a command reads, and which of their rows it keeps. */
final class ResultArguments {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE.csv",
      description =
          "Results of simulate or of sinter, where the rows of one task are added up, and a repeated shot counts once. plot also takes the .json of estimate.")
  private List<Path> files;

  @Option(
      names = "--where",
      paramLabel = "KEY=VALUE",
      description =
          "Keep only the rows with this decoder or metadata, as in b=X, code=toric or r=3d. May be"
              + " repeated; a key that is named twice may have either value.")
  private List<String> conditions = new ArrayList<>();

  @Option(names = "--per-round", description = "Use the rate for one round, not for a whole shot.")
  private boolean perRound;

  @Option(
      names = "--rounds-key",
      paramLabel = "KEY",
      description =
          "The key that holds the rounds, for --per-round (default: rounds, r and the like).")
  private @Nullable String roundsKey;

  @Option(
      names = "--x",
      paramLabel = "KEY",
      description = "The key that varies along each curve (default: p).")
  private @Nullable String x;

  @Option(
      names = "--label",
      paramLabel = "TEMPLATE",
      description = "The words for each curve or fit, with keys in braces, as in '{code}, d={d}'.")
  private @Nullable String label;

  Results read(Consumer<String> warnings) {
    Map<String, List<String>> wanted = valuesByKey();
    Results results = Results.read(files);
    results.warnings().forEach(warnings);
    for (Map.Entry<String, List<String>> condition : wanted.entrySet()) {
      List<String> values = condition.getValue();
      results = results.where(condition.getKey(), values.get(0), values.stream().skip(1).toArray());
    }
    results = roundsKey == null ? results : results.roundsKey(roundsKey);
    results = x == null ? results : results.x(x);
    results = label == null ? results : results.label(label);
    return perRound ? results.perRound() : results;
  }

  /** Adds, to a refusal of mixed experiments, how to keep one and any other cure for their key. */
  static BadInputException advise(BadInputException refusal, String otherCure) {
    if (!(refusal.getCause() instanceof MixedExperiments mixed)) {
      return refusal;
    }
    String condition = mixed.key() + "=" + mixed.commonestValue();
    return new BadInputException(
        "%s Keep one, as with --where %s%s."
            .formatted(
                refusal.getMessage(),
                BaseCommand.forShell(condition),
                otherCure.isEmpty() ? "" : otherCure + mixed.key()),
        refusal);
  }

  private Map<String, List<String>> valuesByKey() {
    Map<String, List<String>> wanted = new LinkedHashMap<>();
    for (String condition : conditions) {
      String[] sides = condition.split("==?", 2);
      if (sides.length < 2 || !sides[0].matches(".*[^\\s!<>]\\s*")) {
        throw new BadInputException(
            "--where takes KEY=VALUE, as in b=X, not " + Words.quote(condition) + ".");
      }
      wanted.computeIfAbsent(sides[0].strip(), key -> new ArrayList<>()).add(sides[1].strip());
    }
    return wanted;
  }
}
