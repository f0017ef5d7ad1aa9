package org.cellulate.studio;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cellulate.BadInputException;
import org.cellulate.design.Chip;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.Words;
import org.cellulate.memory.DeadParts;
import org.cellulate.search.ChipSearch;
import org.cellulate.search.SearchBudget;
import org.cellulate.search.SearchResult;
import org.jspecify.annotations.Nullable;

/**
 * A search for a chip, with the command that repeats it. A search with a time limit cannot be
 * repeated, so this one counts steps, and interrupts itself when its time is up.
 */
final class ChipSearchJob implements BackgroundJobs.Work {
  private static final String DIE_FILE = "die.chip";
  private static final String START_FILE = "start.chip";

  private final int seed = new SplittableRandom().nextInt(1_000_000_000);
  private final Duration time;
  private final Recipe.@Nullable SearchGrid die;

  // What is asked for: of the library, as the command line spells it, and in words.
  private ChipSearch search;
  private final List<String> options = new ArrayList<>();
  private final Map<String, String> files = new LinkedHashMap<>();
  private final List<String> words = new ArrayList<>();

  private long steps;

  ChipSearchJob(DesignCache cache, PageRequest request) {
    time = Duration.ofSeconds(request.whole("seconds"));
    int distance = request.whole("distance");
    search = ChipSearch.of(distance);
    note("--distance " + distance, "distance " + distance);
    if (request.has("qubits")) {
      int qubits = request.whole("qubits");
      search = search.withMaxQubits(qubits);
      note("--max-qubits " + qubits, "within " + Words.count(qubits, "data qubit"));
    }
    if (request.flag("saving")) {
      search = search.withNoise(Costs.noise());
      note("--noise %s --p %s".formatted(Costs.NOISE, Costs.STRENGTH), "for the saving");
    }
    Recipe recipe = Recipe.in(request);
    Chip shown = cache.design(recipe).chip().orElse(null);
    boolean onDie = request.flag("die") || cache.deadParts(recipe).isPresent();
    die = shown != null && onDie ? dieOf(recipe, shown) : null;
    if (die != null) {
      keepTo(die);
    } else if (shown != null) {
      search = search.withStart(shown);
      files.put(START_FILE, shown.toString());
      note("--from " + START_FILE, "from " + recipe.title());
    }
  }

  /** Returns the die that a chip was found on, or else the chip, with all that is dead on it. */
  private static Recipe.SearchGrid dieOf(Recipe recipe, Chip shown) {
    DeadList dead = recipe.deadList();
    Recipe.Cells cells = recipe.chip();
    Recipe.SearchGrid foundOn = cells == null ? null : cells.die();
    if (cells == null || foundOn == null) {
      return new Recipe.SearchGrid(shown.toString(), dead.on(shown).toString());
    }
    DeadList all = DeadList.parse(foundOn.dead() + dead.moved(cells.left(), cells.top()));
    return new Recipe.SearchGrid(foundOn.cells(), all.on(foundOn.toChip()).toString());
  }

  private void keepTo(Recipe.SearchGrid fixed) {
    Chip mask = fixed.toChip();
    search = search.withMask(mask);
    files.put(DIE_FILE, fixed.cells());
    note("--mask " + DIE_FILE, "on a die of %s × %s cells".formatted(mask.columns(), mask.rows()));
    if (!fixed.dead().isEmpty()) {
      search = search.withDead(DeadParts.parse(fixed.dead()));
      files.put(Recipe.DEAD_FILE, fixed.dead());
      int count = DeadList.parse(fixed.dead()).size();
      note("--dead " + Recipe.DEAD_FILE, "avoiding " + Words.count(count, "dead part"));
    }
  }

  private void note(String option, String inWords) {
    options.add(option);
    words.add(inWords);
  }

  @Override
  public void run(Consumer<Supplier<Object>> report) {
    long end = System.nanoTime() + time.toNanos();
    SearchBudget budget =
        SearchBudget.ofSteps(Long.MAX_VALUE)
            .withSeed(seed)
            .withThreads(StudioLimits.JOB_THREADS)
            .withProgress(
                (stage, done, total) -> {
                  steps = done;
                  if (System.nanoTime() - end > 0) {
                    Thread.currentThread().interrupt();
                  }
                });
    Consumer<SearchResult> listener =
        found -> {
          Object best = describe(found);
          report.accept(() -> best);
        };
    if (search.run(budget, listener).isEmpty()) {
      throw new BadInputException(
          "no chip was found of %s. Allow more room or more time."
              .formatted(String.join(", ", words)));
    }
  }

  private Object describe(SearchResult found) {
    String line =
        "cellulate search chip %s --steps %s --seed %s -o best-%s.chip"
            .formatted(String.join(" ", options), steps, seed, seed);
    return Json.object(
        "key", Integer.toString(seed),
        "recipe", Recipe.of(found.design().chip().orElseThrow(), 0, 0, die),
        "label", found.parameters().toString(),
        "packing", found.parameters().packing().orElseThrow(),
        "goal", String.join(", ", words),
        "command", Map.of("files", files, "lines", List.of(line)));
  }
}
