package org.cellulate.decode.matching;

import java.nio.file.Path;
import org.cellulate.internal.text.TextFile;
import org.cellulate.noise.DemReader;
import org.cellulate.noise.ErrorModel;

/** Opens {@code .dem} files, however their text was saved. */
public final class ModelFile {
  private ModelFile() {}

  public static ErrorModel read(Path file) {
    try (TextFile text = TextFile.open(file)) {
      DemReader reader = new DemReader(text.name());
      for (String line = text.nextLine(); line != null; line = text.nextLine()) {
        reader.read((int) Math.min(text.lineNumber(), Integer.MAX_VALUE), TextFile.plain(line));
      }
      return reader.finish();
    }
  }
}
