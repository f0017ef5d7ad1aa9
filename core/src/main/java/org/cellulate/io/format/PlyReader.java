package org.cellulate.io.format;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Workers;
import org.cellulate.internal.text.TextFile;
import org.cellulate.io.format.PlyHeader.PlyElement;
import org.cellulate.io.format.PlyHeader.Property;
import org.cellulate.io.format.PlyHeader.Scalar;

/** Reads the vertices and faces of Stanford's {@code .ply} meshes, in text or binary. */
final class PlyReader {
  private static final String CORNERS = "vertex_ind(ex|ices)";
  private static final String PROMISED = "the elements that it lists";

  /** Gives the next number. One that is not {@code needed}, such as a normal's, may be NaN. */
  private interface Values {
    double next(Scalar type, boolean needed) throws IOException;
  }

  private final InputFile source;
  private final List<PlyElement> elements;
  private final PointList points = new PointList();
  private final IntRows cycles = new IntRows();

  private PlyReader(InputFile source, List<PlyElement> elements) {
    this.source = source;
    this.elements = elements;
  }

  static Design<?> read(InputFile source) {
    try (TextFile text = source.text()) {
      PlyHeader header = PlyHeader.read(source, text);
      PlyReader ply = new PlyReader(source, header.elements());
      ply.requireMesh();
      ByteOrder order = header.byteOrder();
      return order == null ? ply.readText(text) : source.binary(in -> ply.readBinary(in, order));
    } catch (IOException e) {
      throw TextFile.unreadable(source.name(), e);
    }
  }

  private Stream<PlyElement> named(String name) {
    return elements.stream().filter(element -> element.name().equals(name) && element.count() > 0);
  }

  private void requireMesh() {
    if (named("tristrips").findAny().isPresent()) {
      throw source.refuse("its faces are triangle strips. Save the mesh with plain faces.");
    }
    if (named("face").findAny().isEmpty()) {
      throw source.refuse("it has no faces, and a cloud of points is no surface.");
    }
    if (named("face").anyMatch(face -> face.find(CORNERS, true) < 0)) {
      throw source.refuse("its faces have no list called vertex_indices.");
    }
    if (named("vertex")
        .anyMatch(point -> point.find("x", false) < 0 || point.find("y", false) < 0)) {
      throw source.refuse("its vertices have no x and y.");
    }
  }

  private Design<?> readText(TextFile text) throws IOException {
    NumberStream numbers = new NumberStream(text, "");
    readElements(
        (type, needed) ->
            needed ? numbers.nextNumber("a number") : LineFields.number(numbers.next("a number")),
        numbers::lineNumber);
    numbers.requireEnd("only the elements that the header lists");
    return Mesh.of(source, cycles, points, 0).design();
  }

  private Design<?> readBinary(InputStream bytes, ByteOrder order) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(bytes));
    skipHeader(in);
    ByteBuffer buffer = ByteBuffer.allocate(Long.BYTES).order(order);
    readElements(
        (type, needed) -> {
          in.readFully(buffer.array(), 0, type.bytes);
          return decode(buffer, type);
        },
        () -> 0);
    source.requireOnlyPadding(in, PROMISED);
    return Mesh.of(source, cycles, points, 0).design();
  }

  /**
   * Passes the header, whose lines end in LF, CRLF or CR. The data may begin with the byte of LF,
   * so one after the last CR is the header's only if the line before did not end in CR alone.
   */
  private static void skipHeader(DataInputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    int end = '\n';
    while (true) {
      int next = in.readUnsignedByte();
      if (next != '\n' && next != '\r') {
        line.append((char) next);
      } else if (line.toString().strip().equalsIgnoreCase("end_header")) {
        in.mark(1);
        if (next == '\r' && end == '\n' && in.read() != '\n') {
          in.reset();
        }
        return;
      } else {
        end = next;
        line.setLength(0);
      }
    }
  }

  private static double decode(ByteBuffer buffer, Scalar type) {
    return switch (type) {
      case INT8 -> buffer.get(0);
      case UINT8 -> Byte.toUnsignedInt(buffer.get(0));
      case INT16 -> buffer.getShort(0);
      case UINT16 -> buffer.getChar(0);
      case INT32 -> buffer.getInt(0);
      case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt(0));
      case INT64, UINT64 -> (double) buffer.getLong(0);
      case FLOAT32 -> buffer.getFloat(0);
      case FLOAT64 -> buffer.getDouble(0);
    };
  }

  private void readElements(Values values, IntSupplier line) throws IOException {
    for (PlyElement element : elements) {
      boolean vertex = element.name().equals("vertex");
      int corners = element.name().equals("face") ? element.find(CORNERS, true) : -1;
      int[] axisOf =
          element.properties().stream()
              .mapToInt(property -> vertex ? List.of("x", "y", "z").indexOf(property.name()) : -1)
              .toArray();
      double[] point = new double[3];
      for (int record = 0; record < element.count() && axisOf.length > 0; record++) {
        Workers.checkInterrupt();
        for (int i = 0; i < axisOf.length; i++) {
          Property property = element.properties().get(i);
          Scalar length = property.length();
          if (length != null) {
            readList(values, length, property.type(), i == corners);
          } else if (axisOf[i] >= 0) {
            point[axisOf[i]] = values.next(property.type(), true);
          } else {
            values.next(property.type(), false);
          }
        }
        if (vertex) {
          source.check(() -> points.add(point[0], point[1], point[2]));
        } else if (corners >= 0) {
          cycles.endRow(line.getAsInt());
        }
      }
    }
  }

  private void readList(Values values, Scalar length, Scalar type, boolean corners)
      throws IOException {
    for (int left = whole(values.next(length, true), "a list's length"); left > 0; left--) {
      double value = values.next(type, corners);
      if (corners) {
        cycles.add(whole(value, "a vertex's number"));
      }
    }
  }

  private int whole(double value, String what) {
    if (value != (int) value || value < 0 || value > Limits.MAX_QUBITS) {
      throw source.refuse(
          "at face %s, %s is %s. Does the header match the data?"
              .formatted(cycles.size(), what, value));
    }
    return (int) value;
  }
}
