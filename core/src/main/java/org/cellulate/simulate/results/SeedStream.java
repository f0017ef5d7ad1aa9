package org.cellulate.simulate.results;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellulate.simulate.Shard;

/**
 * Where shots came from: one shard of one stream of numbered shots, written as in {@code
 * seed=7;shard=1/4}. A row's {@code custom_counts} name the {@link ShotRange} that it took. Rows of
 * the first release name the stream alone, and each took the shots after those of the row before.
 *
 * @param after 0 for a seed's first stream; for a later one, how many shots the point had by then
 */
public record SeedStream(long seed, long after, Shard shard) {
  private static final Pattern KEY =
      Pattern.compile("seed=(-?\\d+)(?:;after=(\\d+))?(?:;shard=(\\d+/\\d+))?");

  /** Returns how many shots each stream gave to {@code stats}. */
  public static Map<SeedStream, Long> used(Stats stats) {
    Map<SeedStream, Long> used = new LinkedHashMap<>();
    stats
        .customCounts()
        .forEach(
            (key, n) ->
                ShotRange.parse(key)
                    .map(ShotRange::stream)
                    .or(() -> parse(key))
                    .ifPresent(stream -> used.merge(stream, n, Long::sum)));
    return used;
  }

  /** Returns the number of the shot after the last that this stream gave to {@code stats}. */
  public long end(Stats stats) {
    return stats.customCounts().keySet().stream()
        .flatMap(key -> ShotRange.parse(key).stream())
        .filter(range -> range.stream().equals(this))
        .mapToLong(ShotRange::to)
        .reduce(stats.customCounts().getOrDefault(key(), 0L), Math::max);
  }

  /** Returns the stream whose next shots are sure to be new to {@code stats}. */
  public static SeedStream next(Stats stats, long seed, Shard shard) {
    Map<SeedStream, Long> used = used(stats);
    // Shots of unknown origin, as after --strip_custom_counts, may be any sibling shard's.
    boolean allKnown = used.values().stream().mapToLong(n -> n).sum() == stats.shots();
    boolean newSeed = allKnown && used.keySet().stream().noneMatch(old -> old.seed == seed);
    return used.keySet().stream()
        .filter(old -> old.seed == seed && old.shard.count() == shard.count())
        .max(Comparator.comparingLong(SeedStream::after))
        .map(old -> new SeedStream(seed, old.after, shard))
        .filter(stream -> allKnown || used.containsKey(stream))
        .orElse(new SeedStream(seed, newSeed ? 0 : stats.shots(), shard));
  }

  String key() {
    return "seed="
        + seed
        + (after == 0 ? "" : ";after=" + after)
        + (shard.count() == 1 ? "" : ";shard=" + shard.index() + "/" + shard.count());
  }

  static Optional<SeedStream> parse(String key) {
    Matcher parts = KEY.matcher(key);
    if (!parts.matches()) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new SeedStream(
              Long.parseLong(parts.group(1)),
              parts.group(2) == null ? 0 : Long.parseLong(parts.group(2)),
              parts.group(3) == null ? Shard.WHOLE : Shard.parse(parts.group(3))));
    } catch (IllegalArgumentException someoneElsesKey) {
      return Optional.empty();
    }
  }
}
