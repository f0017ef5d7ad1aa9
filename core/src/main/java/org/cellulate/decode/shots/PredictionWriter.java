package org.cellulate.decode.shots;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.StringJoiner;
import org.cellulate.BadInputException;
import org.cellulate.decode.engine.PackedRows;
import org.cellulate.internal.support.Words;
import org.jspecify.annotations.Nullable;

/** Writes the predicted observables of shots as they come, in one of Stim's formats or as JSON. */
public final class PredictionWriter {
  private final OutputStream out;
  private final @Nullable ShotFormat format;
  private final int observables;

  /** In {@code ptb64}, the words of the group that is being filled. */
  private final byte[] group;

  private long shots;

  /** With no {@code format}, writes JSON. */
  public PredictionWriter(OutputStream out, @Nullable ShotFormat format, int observables) {
    this.out = out;
    this.format = format;
    this.observables = observables;
    group = new byte[format == ShotFormat.PTB64 ? observables * Long.BYTES : 0];
  }

  /** Writes the shot that starts at byte {@code from}. */
  void write(byte[] rows, int from) throws IOException {
    if (format == null) {
      print((shots == 0 ? "{\"predictions\":[\"" : ",\"") + digits(rows, from) + "\"");
    } else {
      switch (format) {
        case ZERO_ONE -> print(digits(rows, from) + "\n");
        case B8 -> out.write(rows, from, PackedRows.bytesFor(observables));
        case DETS -> print("shot" + listOnes(rows, from, " L", "") + "\n");
        case HITS -> print(listOnes(rows, from, "", ",") + "\n");
        case R8 -> writeRuns(rows, from);
        case PTB64 -> addToGroup(rows, from);
      }
    }
    shots++;
  }

  /** Lets whoever reads a pipe have the predictions so far. */
  void flush() throws IOException {
    out.flush();
  }

  /** Refuses a last group of {@code ptb64} that is not full: padding would read as more shots. */
  public void finish(String countsAsJson) throws IOException {
    if (format == null) {
      // The counts go on in the object that the predictions opened.
      print((shots == 0 ? "{\"predictions\":[]," : "],") + countsAsJson.substring(1) + "\n");
    }
    if (format == ShotFormat.PTB64 && shots % Long.SIZE != 0) {
      throw new BadInputException(
          "the ptb64 format holds shots in groups of 64, so it cannot hold %s. Write b8 instead."
              .formatted(Words.count(shots, "shot")));
    }
    out.flush();
  }

  private String listOnes(byte[] rows, int from, String prefix, String separator) {
    StringJoiner ones = new StringJoiner(separator);
    for (int i = 0; i < observables; i++) {
      if (ShotBits.isSet(rows, from, i)) {
        ones.add(prefix + i);
      }
    }
    return ones.toString();
  }

  private String digits(byte[] rows, int from) {
    char[] digits = new char[observables];
    for (int i = 0; i < observables; i++) {
      digits[i] = ShotBits.isSet(rows, from, i) ? '1' : '0';
    }
    return new String(digits);
  }

  private void print(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.US_ASCII));
  }

  private void writeRuns(byte[] rows, int from) throws IOException {
    int zeros = 0;
    for (int i = 0; i < observables; i++) {
      if (ShotBits.isSet(rows, from, i) || ++zeros == ShotFormat.LONGEST_RUN) {
        out.write(zeros);
        zeros = 0;
      }
    }
    out.write(zeros);
  }

  private void addToGroup(byte[] rows, int from) throws IOException {
    int place = (int) (shots % Long.SIZE);
    for (int i = 0; i < observables; i++) {
      if (ShotBits.isSet(rows, from, i)) {
        ShotBits.flip(group, i * Long.BYTES, place);
      }
    }
    if (place == Long.SIZE - 1) {
      out.write(group);
      Arrays.fill(group, (byte) 0);
    }
  }
}
