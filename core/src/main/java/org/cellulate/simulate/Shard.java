package org.cellulate.simulate;

import java.io.Serializable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;

/** One of {@code count} equal parts of a sweep: the shots whose number leaves this remainder. */
public record Shard(int index, int count) implements Serializable {
  /** The one shard of a sweep that is not divided. */
  public static final Shard WHOLE = new Shard(0, 1);

  private static final int MAX_COUNT = 1_000_000;
  private static final Pattern FORM = Pattern.compile("(\\d{1,7})/(\\d{1,7})");

  /** Takes an index from 0 to {@code count - 1}, and at most a million shards. */
  public Shard {
    if (index < 0 || index >= count || count > MAX_COUNT) {
      throw new BadInputException(
          "there is no shard %s of %s. They count from 0, and there are at most %s."
              .formatted(index, count, Words.number(MAX_COUNT)));
    }
  }

  /** Reads {@code I/N}. Shard N is shard 0, so a job array may count from 0 or from 1. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (parts.matches()) {
      int index = Integer.parseInt(parts.group(1));
      int count = Integer.parseInt(parts.group(2));
      if (count >= 1 && count <= MAX_COUNT && index <= count) {
        return new Shard(index % count, count);
      }
    }
    throw new BadInputException(
        "a shard is I/N, as in 3/8, with I from 1 to N (or 0 to N-1) and N at most %s, not %s."
            .formatted(Words.number(MAX_COUNT), Words.quote(text)));
  }

  /** Returns how many of the first {@code shots} shots are this shard's. */
  public long share(long shots) {
    return shots / count + (shots % count > index ? 1 : 0);
  }

  /** Returns the number, in the whole sweep, of this shard's shot number {@code own}. */
  public long shot(long own) {
    return own * count + index;
  }
}
