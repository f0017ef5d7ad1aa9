package org.cellulate.decode.shots;

import java.io.InputStream;
import org.cellulate.internal.text.TextFile;

/** Streams the shots of a file, and refuses any that does not have the expected shape. */
public interface ShotReader {
  /** Reads {@code in}, which holds {@code size} bytes, or -1 if that is not known. */
  static ShotReader of(String name, InputStream in, long size, ShotFormat format, ShotShape shape) {
    return switch (format) {
      case ZERO_ONE, DETS, HITS -> new TextShots(TextFile.of(name, in), format, shape);
      case B8 -> new PackedShots(name, in, size, shape);
      case R8 -> new RunLengthShots(name, in, shape);
      case PTB64 -> new TransposedShots(name, in, size, shape);
    };
  }

  String name();

  ShotShape shape();

  /** Fills {@code rows} with as many shots as fit or are left, and returns how many that is. */
  int read(byte[] rows);

  /** Names, for a message, one of the shots that were read last. */
  String placeOf(int row);
}
