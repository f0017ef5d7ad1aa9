package org.cellulate.studio;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Uploaded files, in memory and known by their digests. */
final class Uploads {
  /** Asks the page, which keeps a copy of each upload, to send one again. */
  static final class Missing extends RuntimeException {
    private static final long serialVersionUID = 1;
    final String id;

    Missing(String id) {
      super("this design's file is no longer kept. Open the file again.");
      this.id = id;
    }
  }

  private static final int LEAST_WEIGHT = 1 << 16;

  private final LruCache<String, byte[]> files =
      new LruCache<>(
          (StudioLimits.FILES + 1L) * StudioLimits.UPLOAD_BYTES,
          bytes -> Math.max(bytes.length, LEAST_WEIGHT));

  /** Keeps a file, and returns its id. */
  String add(byte[] bytes) {
    String id = digest(bytes);
    files.put(id, bytes);
    return id;
  }

  static String digest(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  byte[] get(String id) {
    byte[] bytes = files.get(id);
    if (bytes == null) {
      throw new Missing(id);
    }
    return bytes;
  }
}
