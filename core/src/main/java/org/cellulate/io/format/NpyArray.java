package org.cellulate.io.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.support.Workers;

/** Streams the elements of one array in NumPy's {@code .npy} format, versions 1 to 3. */
final class NpyArray {
  static final String MAGIC = "\u0093NUMPY";

  private static final int LONGEST_HEADER = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)(\\w)(\\d{0,4})['\"]");
  private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\dL, ]*)\\)");
  private static final Pattern ORDER =
      Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");

  private final InputFile source;
  private final InputStream in;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).flip();
  private final char kind;
  private final int bytes;
  private final boolean byColumns;
  private final int[] shape;

  /** Reads the header. The caller closes the stream. */
  NpyArray(InputFile source, InputStream in) throws IOException {
    this.source = source;
    this.in = in;
    String header = header();
    Matcher type = TYPE.matcher(header);
    Matcher sizes = SHAPE.matcher(header);
    Matcher order = ORDER.matcher(header);
    if (!type.find() || !sizes.find() || !order.find()) {
      throw source.refuse("its NumPy header is damaged, or the array is not of plain numbers.");
    }
    buffer.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    kind = type.group(2).charAt(0);
    bytes = Integer.parseInt("0" + type.group(3));
    byColumns = order.group(1).equals("True");
    shape =
        Arrays.stream(sizes.group(1).split("\\D+"))
            .filter(s -> !s.isEmpty())
            .mapToInt(this::size)
            .toArray();
    if (kind == 'O') {
      throw source.refuse(
          "it holds pickled Python objects, which are never read. Save a dense array of numbers"
              + " with numpy.save, or a sparse matrix with scipy.sparse.save_npz.");
    }
  }

  private String header() throws IOException {
    if (!MAGIC.equals(new String(in.readNBytes(MAGIC.length()), StandardCharsets.ISO_8859_1))) {
      throw source.refuse("this is not an array saved by numpy.save.");
    }
    int version = take(2).get();
    if (version < 1 || version > 3) {
      throw source.refuse("it is in version " + version + " of NumPy's format, not 1, 2 or 3.");
    }
    int length = version == 1 ? take(2).getChar() : take(4).getInt();
    if (length < 0 || length > LONGEST_HEADER) {
      throw source.refuse("its NumPy header is damaged: it is too long.");
    }
    return new String(take(length).array(), StandardCharsets.ISO_8859_1);
  }

  private ByteBuffer take(int count) throws IOException {
    byte[] taken = in.readNBytes(count);
    if (taken.length < count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(taken).order(ByteOrder.LITTLE_ENDIAN);
  }

  private int size(String digits) {
    double size = Double.parseDouble(digits);
    if (size > 8.0 * Limits.MAX_QUBITS) {
      source.requireQubits(size);
    }
    return (int) size;
  }

  int[] shape() {
    return shape.clone();
  }

  private double next() throws IOException {
    if (buffer.remaining() < bytes) {
      buffer.compact();
      int count = in.readNBytes(buffer.array(), buffer.position(), buffer.remaining());
      buffer.position(buffer.position() + count).flip();
      Workers.checkInterrupt();
      if (buffer.remaining() < bytes) {
        throw new EOFException();
      }
    }
    if (kind == 'f' && bytes >= 4 && bytes <= 8 && bytes % 4 == 0) {
      return bytes == 4 ? buffer.getFloat() : buffer.getDouble();
    }
    if (kind == 'f' && bytes == 2) {
      return half(buffer.getShort());
    }
    if ("biu".indexOf(kind) < 0 || Integer.bitCount(bytes) != 1 || bytes > 8) {
      throw source.refuse(
          "its type is " + kind + bytes + ", but checks are integers, floats or booleans.");
    }
    long value =
        switch (bytes) {
          case 1 -> buffer.get();
          case 2 -> buffer.getShort();
          case 4 -> buffer.getInt();
          default -> buffer.getLong();
        };
    return kind != 'i' && value < 0 ? value + Math.scalb(1.0, 8 * bytes) : (double) value;
  }

  private static double half(short bits) {
    int exponent = (bits >> 10) & 31;
    int fraction = (bits & 1023) + (exponent == 0 ? 0 : 1024);
    return Math.scalb(bits < 0 ? -1.0 * fraction : fraction, Math.max(exponent, 1) - 25);
  }

  /** Reads a matrix of bits. An array of one dimension is a single row. */
  SparseMatrix matrix() throws IOException {
    if (shape.length < 1 || shape.length > 2) {
      throw source.refuse(
          "the array has " + Words.count(shape.length, "dimension") + ", but a matrix has 2.");
    }
    int rows = shape.length == 1 ? 1 : shape[0];
    int columns = shape[shape.length - 1];
    source.requireQubits(Math.max(rows, columns));
    MatrixEntries entries = new MatrixEntries(source);
    for (int outer = 0; outer < (byColumns ? columns : rows); outer++) {
      for (int inner = 0; inner < (byColumns ? rows : columns); inner++) {
        entries.add(byColumns ? inner : outer, byColumns ? outer : inner, next());
      }
    }
    return entries.build(rows, columns);
  }

  /** Reads every element as a whole number, with the last index changing fastest. */
  int[] wholes() throws IOException {
    double count = Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
    IntList stored = new IntList();
    while (stored.size() < count) {
      double value = next();
      if (value != (int) value) {
        throw source.refuse("it has the entry " + value + ", where a small whole number belongs.");
      }
      stored.add((int) value);
    }
    return byColumns
        ? IntStream.range(0, stored.size()).map(i -> stored.get(columnMajor(i))).toArray()
        : stored.toArray();
  }

  private int columnMajor(int rowMajor) {
    int index = 0;
    int rest = rowMajor;
    for (int axis = shape.length - 1; axis >= 0; axis--) {
      index = index * shape[axis] + rest % shape[axis];
      rest /= shape[axis];
    }
    return index;
  }

  /** Reads a single ASCII string, stored as bytes or as Unicode. */
  String text() throws IOException {
    byte[] stored = take(kind == 'U' ? 4 * bytes : bytes).array();
    return new String(stored, StandardCharsets.ISO_8859_1).replace("\0", "");
  }

  static SparseMatrix read(InputFile source) {
    return source.binary(in -> new NpyArray(source, in).matrix());
  }
}
