package org.cellulate.io.format;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * What the top of a {@code .ply} file says of the rest.
 *
 * @param byteOrder that of a binary file, or null for text
 */
record PlyHeader(@Nullable ByteOrder byteOrder, List<PlyHeader.PlyElement> elements) {
  /** A kind of record, of which {@code count} come in a row. */
  record PlyElement(String name, int count, List<Property> properties) {
    /** Returns the place of the first property whose name matches, or -1. */
    int find(String pattern, boolean list) {
      for (int i = 0; i < properties.size(); i++) {
        if (properties.get(i).name.matches(pattern) && (properties.get(i).length != null) == list) {
          return i;
        }
      }
      return -1;
    }
  }

  /** One number of a record or, with the type of its {@code length}, a list of them. */
  record Property(String name, @Nullable Scalar length, Scalar type) {}

  /** A type of number, under its two names. */
  enum Scalar {
    INT8("char", 1),
    UINT8("uchar", 1),
    INT16("short", 2),
    UINT16("ushort", 2),
    INT32("int", 4),
    UINT32("uint", 4),
    INT64("long", 8),
    UINT64("ulong", 8),
    FLOAT32("float", 4),
    FLOAT64("double", 8);

    private final String oldName;
    final int bytes;

    Scalar(String oldName, int bytes) {
      this.oldName = oldName;
      this.bytes = bytes;
    }
  }

  static PlyHeader read(InputFile source, TextFile text) {
    String line = source.firstLine(text, first -> !first.matches("(?i)\"?(ply\\W*|format\\W.*)"));
    String format = "";
    List<PlyElement> elements = new ArrayList<>();
    for (; line != null; line = text.nextContent()) {
      LineFields words = new LineFields(text, line.toLowerCase(Locale.ROOT));
      String keyword = words.next("a keyword");
      switch (keyword) {
        case "ply", "comment", "obj_info" -> {}
        case "format" -> format = words.next("the format");
        case "element" -> {
          String name = words.next("the element's name");
          elements.add(new PlyElement(name, words.nextCount("elements"), new ArrayList<>()));
        }
        case "property" -> {
          if (elements.isEmpty()) {
            throw text.error("a property comes before any element.");
          }
          elements.get(elements.size() - 1).properties().add(property(text, words));
        }
        case "end_header" -> {
          words.requireEnd();
          return new PlyHeader(byteOrder(text, format), elements);
        }
        default -> throw text.error(Words.quote(keyword) + " is no line of a PLY header.");
      }
    }
    throw text.error("the file ends before \"end_header\". Was it cut short?");
  }

  private static @Nullable ByteOrder byteOrder(TextFile text, String format) {
    return switch (format) {
      case "ascii" -> null;
      case "binary_little_endian" -> ByteOrder.LITTLE_ENDIAN;
      case "binary_big_endian" -> ByteOrder.BIG_ENDIAN;
      default ->
          throw text.error(
              "a PLY header needs the format ascii, binary_little_endian or binary_big_endian.");
    };
  }

  private static Property property(TextFile text, LineFields words) {
    String first = words.next("the property's type");
    Scalar length = first.equals("list") ? scalar(text, words.next("the length's type")) : null;
    Scalar type = scalar(text, length == null ? first : words.next("the list's type"));
    return new Property(words.next("the property's name"), length, type);
  }

  private static Scalar scalar(TextFile text, String name) {
    for (Scalar type : Scalar.values()) {
      if (name.equals(type.oldName) || name.equalsIgnoreCase(type.name())) {
        return type;
      }
    }
    throw text.error(Words.quote(name) + " is no type of PLY's.");
  }
}
