package org.cellulate.simulate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** Builds the CSV of a made-up sweep, whose curves all cross at p = 0.01. */
final class SweepFile {
  static final double[] STRENGTHS = {0.008, 0.009, 0.01, 0.011, 0.012};

  private final List<String> rows = new ArrayList<>();

  /** Adds a curve for each size. In the metadata, ' is a quote, and $d and $p are filled in. */
  SweepFile curves(String metadata, int... sizes) {
    for (int d : sizes) {
      curve(metadata, d, STRENGTHS);
    }
    return this;
  }

  SweepFile curve(String metadata, int d, double... strengths) {
    for (double p : strengths) {
      String json =
          ("{'d':$d,'p':$p" + (metadata.isEmpty() ? "" : ",") + metadata + "}")
              .replace("$d", "" + d)
              .replace("$3d", "" + 3 * d)
              .replace("$p", "" + p)
              .replace("$2p", "" + 2 * p)
              .replace("$root", "" + Math.sqrt(p))
              .replace("$hash", new UUID(d, Double.doubleToLongBits(p)).toString());
      row("id" + rows.size(), json, Math.round(1e6 / (1 + 9 * Math.pow(p / 0.01, -d))));
    }
    return this;
  }

  /** Adds a row of a million shots. */
  SweepFile row(String id, String json, long errors) {
    rows.add("1000000,%s,0,1,mwpm,%s,\"%s\"".formatted(errors, id, json.replace("'", "\"\"")));
    return this;
  }

  Results read(Path folder) {
    String header = "shots,errors,discards,seconds,decoder,strong_id,json_metadata\n";
    try {
      return Results.read(
          Files.writeString(folder.resolve("s.csv"), header + String.join("\n", rows)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
