package org.cellulate.simulate.results;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.cellulate.simulate.Shard;

/**
 * The shots of a stream that one run took: those numbered from {@code from}, and below {@code to}.
 * A row counts them in {@code custom_counts} under a key such as {@code seed=7;from=300;to=400},
 * which {@code sinter combine} keeps.
 */
public record ShotRange(SeedStream stream, long from, long to) {
  private static final Pattern KEY = Pattern.compile("(.*);from=(\\d{1,18});to=(\\d{1,18})");

  /** Returns the key in {@code custom_counts}. */
  public String key() {
    return stream.key() + ";from=" + from + ";to=" + to;
  }

  static Optional<ShotRange> parse(String key) {
    Matcher parts = KEY.matcher(key);
    if (!parts.matches()) {
      return Optional.empty();
    }
    long from = Long.parseLong(parts.group(2));
    long to = Long.parseLong(parts.group(3));
    return SeedStream.parse(parts.group(1)).map(stream -> new ShotRange(stream, from, to));
  }

  /** Says whether the two may have a shot in common, as shards of two different splits may. */
  boolean overlaps(ShotRange other) {
    Shard ours = stream.shard();
    Shard theirs = other.stream.shard();
    int period = ArithmeticUtils.gcd(ours.count(), theirs.count());
    return stream.seed() == other.stream.seed()
        && stream.after() == other.stream.after()
        && (ours.index() - theirs.index()) % period == 0
        && ours.shot(from) <= theirs.shot(other.to - 1)
        && theirs.shot(other.from) <= ours.shot(to - 1);
  }
}
