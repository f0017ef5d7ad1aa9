package org.cellulate.simulate.results;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.WriterLock;
import org.cellulate.internal.text.TextFile;
import org.cellulate.simulate.Estimate;
import org.cellulate.simulate.Rate;
import org.jspecify.annotations.Nullable;

/** Saved estimates: a JSON list, in which each object gives the version of its format. */
public final class EstimateFile {
  /** A row with its text, which is written back as it is, with any keys that a user has added. */
  private record Saved(EstimateRow row, String text) {}

  private EstimateFile() {}

  /** Says whether a file of results holds estimates, and not the CSV of a sweep. */
  public static boolean isNamedAsOne(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
  }

  public static String toJson(EstimateRow row) {
    Map<String, Object> metadata = row.task().fields();
    Map<String, @Nullable Object> json = Json.object("code", row.name(), "p", metadata.get("p"));
    json.put("rate", value(row.rate()));
    json.put("interval", ends(row.rate()));
    if (!row.observables().isEmpty()) {
      json.put("observableRates", row.observables().stream().map(EstimateFile::value).toList());
      json.put("observableIntervals", row.observables().stream().map(EstimateFile::ends).toList());
    }
    Rate discards = row.discards();
    if (discards != null) {
      json.put("discards", discards.value());
      json.put("discardsInterval", ends(discards));
    }
    json.put("converged", row.converged());
    json.put("method", row.method().toString());
    json.put("decoder", row.task().decoder());
    json.put("metadata", metadata);
    json.put("seconds", row.seconds());
    json.put("id", row.task().strongId());
    json.put("version", row.version());
    return Json.toText(json);
  }

  private static @Nullable Double value(Rate rate) {
    return Double.isNaN(rate.value()) ? null : rate.value();
  }

  private static double[] ends(Rate rate) {
    return new double[] {rate.low(), rate.high()};
  }

  /** Refuses a file that {@link #save} would refuse, so that no long work is done for nothing. */
  public static void requireSavable(Path file) {
    if (!isNamedAsOne(file)) {
      throw new BadInputException(
          "cannot write " + file + ": estimates are not shots, so their file must end in .json.");
    }
    AtomicFile.requireWritable(file);
    earlier(file);
  }

  /**
   * Adds estimates, while other runs wait their turn. Rows of an earlier version always stay.
   *
   * @param replaces says whether an old row, its first argument, gives way to a new one of its task
   */
  static void save(
      List<EstimateRow> added, Path file, BiPredicate<EstimateRow, EstimateRow> replaces) {
    WriterLock lock = WriterLock.await(file);
    try (lock) {
      List<Saved> rows = new ArrayList<>(earlier(file));
      Map<String, Integer> places = new HashMap<>();
      for (int i = 0; i < rows.size(); i++) {
        if (rows.get(i).row.version() == EstimateRow.VERSION) {
          places.put(rows.get(i).row.task().strongId(), i);
        }
      }
      for (EstimateRow row : added) {
        Integer place = places.putIfAbsent(row.task().strongId(), rows.size());
        if (place == null) {
          rows.add(new Saved(row, toJson(row)));
        } else if (replaces.test(rows.get(place).row, row)) {
          rows.set(place, new Saved(row, toJson(row)));
        }
      }
      String text =
          rows.stream().map(Saved::text).collect(Collectors.joining(",\n", "[\n", "\n]\n"));
      AtomicFile.writeText(file, out -> out.write(text));
    }
  }

  private static List<Saved> earlier(Path file) {
    return Files.isRegularFile(file) && file.toFile().length() > 0 ? saved(file) : List.of();
  }

  public static List<EstimateRow> read(Path file) {
    return saved(file).stream().map(Saved::row).toList();
  }

  private static List<Saved> saved(Path file) {
    try (TextFile text = TextFile.open(file)) {
      StringWriter whole = new StringWriter();
      text.reader().transferTo(whole);
      text.requireDecoded(whole.toString());
      List<Saved> rows = new ArrayList<>();
      for (String item : JsonValues.itemsOfList(whole.toString())) {
        String place = file + ": item " + (rows.size() + 1);
        rows.add(new Saved(new Item(place, JsonValues.parseFields(item)).row(), item));
      }
      return rows;
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
      throw new BadInputException(file + line + ": this is not the JSON list of estimates.", e);
    } catch (IOException e) {
      throw TextFile.unreadable(file.toString(), e);
    }
  }

  private record Item(String place, Map<?, ?> fields) {
    EstimateRow row() {
      Number version = get("version", Number.class);
      if (version.doubleValue() != 1 && version.doubleValue() != EstimateRow.VERSION) {
        throw new BadInputException(
            "%s has version %s, but this Cellulate reads only versions 1 and %s of estimates."
                .formatted(place, version, EstimateRow.VERSION));
      }
      boolean converged = oneOf("converged", new Boolean[] {true, false});
      Map<String, Object> metadata = new TreeMap<>();
      Map<?, ?> given = get("metadata", Map.class);
      given.forEach((key, value) -> metadata.put(key.toString(), value));
      return new EstimateRow(
          get("code", String.class),
          Task.of(get("id", String.class), get("decoder", String.class), metadata),
          rate("rate", "interval", converged),
          fields.containsKey("observableRates") ? observables() : List.of(),
          fields.containsKey("discards") ? rate("discards", "discardsInterval", true) : null,
          oneOf("method", Estimate.Method.values()),
          converged,
          get("seconds", Number.class).doubleValue(),
          version.intValue());
    }

    private Rate rate(String key, String intervalKey, boolean converged) {
      double value = converged ? get(key, Number.class).doubleValue() : Double.NaN;
      return rate(value, get(intervalKey, List.class));
    }

    private List<Rate> observables() {
      List<?> values = get("observableRates", List.class);
      List<?> intervals = get("observableIntervals", List.class);
      if (values.size() != intervals.size()) {
        throw lacks("observableIntervals");
      }
      List<Rate> rates = new ArrayList<>();
      for (Object value : values) {
        if (!(value instanceof Number || "null".equals(value))) {
          throw lacks("observableRates");
        }
        double known = value instanceof Number number ? number.doubleValue() : Double.NaN;
        rates.add(rate(known, intervals.get(rates.size())));
      }
      return List.copyOf(rates);
    }

    private Rate rate(double value, Object interval) {
      if (interval instanceof List<?> ends
          && ends.size() == 2
          && ends.get(0) instanceof Number from
          && ends.get(1) instanceof Number to) {
        Rate rate = new Rate(value, from.doubleValue(), to.doubleValue());
        double inside = Double.isNaN(value) ? rate.low() : value;
        if (0 <= rate.low() && rate.low() <= inside && inside <= rate.high() && rate.high() <= 1) {
          return rate;
        }
      }
      throw new BadInputException(place + " needs an interval of two chances round its rate.");
    }

    private <T> T oneOf(String key, T[] choices) {
      String word = get(key, String.class);
      return Arrays.stream(choices)
          .filter(choice -> choice.toString().equals(word))
          .findFirst()
          .orElseThrow(() -> lacks(key));
    }

    private <T> T get(String key, Class<T> type) {
      if (!type.isInstance(fields.get(key))) {
        throw lacks(key);
      }
      return type.cast(fields.get(key));
    }

    private BadInputException lacks(String key) {
      return new BadInputException(
          place + " is not an estimate: it has no proper \"" + key + "\".");
    }
  }
}
