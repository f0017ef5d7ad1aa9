package org.cellulate.io.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.cellulate.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file under both answers to each {@link Choice} that it leaves open. If they give
 * different codes, the file is refused with the option for each. If only one gives a code, that is
 * the result.
 */
final class Readings<T> {
  /** Stops a reader that has met a choice which the settings do not answer. */
  static final class OpenChoice extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Choice choice;
    private final String doubt;
    private final String ifYes;
    private final String ifNo;

    /** Takes a sentence on what is in doubt, and for each answer its option and effect. */
    OpenChoice(Choice choice, String doubt, String ifYes, String ifNo) {
      super(doubt);
      this.choice = choice;
      this.doubt = doubt;
      this.ifYes = ifYes;
      this.ifNo = ifNo;
    }

    BadInputException refusal() {
      return new BadInputException(doubt + "\nGive " + ifYes + ", or " + ifNo + ".");
    }
  }

  /**
   * What came of one way to read the file: a code, or else a refusal.
   *
   * @param valid whether there is a code this way, perhaps more than one
   */
  private record Outcome<T>(
      @Nullable T code,
      @Nullable BadInputException refusal,
      boolean valid,
      List<String> warnings) {}

  private final Function<ReadSettings, T> reader;
  private final BiPredicate<T, T> isSame;

  private Readings(Function<ReadSettings, T> reader, BiPredicate<T, T> isSame) {
    this.reader = reader;
    this.isSame = isSame;
  }

  /**
   * Returns the only code that {@code reader} can give. A file with no open choice is read once.
   */
  static <T> T only(
      ReadSettings settings, Function<ReadSettings, T> reader, BiPredicate<T, T> isSame) {
    Outcome<T> outcome = new Readings<>(reader, isSame).read(settings);
    outcome.warnings().forEach(settings.warnings());
    T code = outcome.code();
    if (code == null) {
      throw Objects.requireNonNull(outcome.refusal());
    }
    return code;
  }

  private Outcome<T> read(ReadSettings settings) {
    List<String> warnings = new ArrayList<>();
    try {
      return new Outcome<>(
          reader.apply(settings.withWarnings(warnings::add)), null, true, warnings);
    } catch (BadInputException refusal) {
      return new Outcome<>(null, refusal, false, warnings);
    } catch (OpenChoice open) {
      return readBothWays(settings, open);
    }
  }

  private Outcome<T> readBothWays(ReadSettings settings, OpenChoice open) {
    Outcome<T> no = read(settings.with(open.choice, false));
    Outcome<T> yes = read(settings.with(open.choice, true));
    if (yes.valid() != no.valid()) {
      Outcome<T> only = yes.valid() ? yes : no;
      only.warnings()
          .add(
              "%s Only one reading gives a code, as with %s."
                  .formatted(open.doubt, yes.valid() ? open.ifYes : open.ifNo));
      return only;
    }
    T first = no.code();
    T second = yes.code();
    return !no.valid() || (first != null && second != null && isSame.test(first, second))
        ? no
        : new Outcome<>(null, open.refusal(), true, new ArrayList<>());
  }
}
