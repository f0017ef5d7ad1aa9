package org.cellulate.io.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.cellulate.BadInputException;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Words;

/** The arrays in a NumPy {@code .npz} file, which is a zip of {@code .npy} files, by name. */
final class NpzArchive {
  private final InputFile source;
  private final Map<String, byte[]> arrays = new LinkedHashMap<>();

  NpzArchive(InputFile source) {
    this.source = source;
    if (source.binary(this::unpack) == 0) {
      throw source.refuse("this is not an archive saved by numpy.savez or scipy.sparse.save_npz.");
    }
  }

  private int unpack(InputStream in) throws IOException {
    long room = Math.min(Runtime.getRuntime().maxMemory() / 3, 2_000_000_000);
    try (ZipInputStream zip =
        new ZipInputStream(new BufferedInputStream(in), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byte[] content = zip.readNBytes((int) room);
        if (zip.read() >= 0) {
          throw source.refuse(
              "unpacked, it is over the limit of 2 GB or a third of Java's memory. Save sparse"
                  + " matrices, with scipy.sparse.save_npz.");
        }
        room -= content.length;
        arrays.put(entry.getName().replaceFirst("\\.npy$", ""), content);
      }
    } catch (ZipException | IllegalArgumentException e) {
      throw e instanceof BadInputException refusal
          ? refusal
          : source.refuse("the archive is damaged.");
    }
    return arrays.size();
  }

  List<String> names() {
    return List.copyOf(arrays.keySet());
  }

  boolean has(String name) {
    return arrays.containsKey(name);
  }

  SparseMatrix matrix(String name) {
    return NpyArray.read(entry(name));
  }

  int[] wholes(String name) {
    return entry(name).binary(in -> new NpyArray(entry(name), in).wholes());
  }

  int[] shape(String name) {
    return entry(name).binary(in -> new NpyArray(entry(name), in).shape());
  }

  String text(String name) {
    return entry(name).binary(in -> new NpyArray(entry(name), in).text());
  }

  private InputFile entry(String name) {
    byte[] content = arrays.get(name);
    if (content == null) {
      throw source.refuse(
          "the array " + Words.quote(name) + " is missing. Was the file cut short?");
    }
    return InputFile.of(source.name() + ", array " + Words.quote(name), content, source.settings());
  }
}
