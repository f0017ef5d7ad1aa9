package org.cellulate.family;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.family.catalogue.Catalogue;
import org.cellulate.family.catalogue.CatalogueEntry;

/**
 * The built-in families. Those whose arguments are numbers have a method each, and {@link #open}
 * builds any. All throw {@link org.cellulate.BadInputException} for arguments out of range.
 */
public final class Families {
  private Families() {}

  /** Describes every family. */
  public static List<Family> catalogue() {
    return Catalogue.families().stream().map(CatalogueEntry::family).toList();
  }

  /** Describes the family that {@code text} begins with, or refuses and suggests the nearest. */
  public static Family named(String text) {
    return Catalogue.get(text).family();
  }

  /** Builds a family's member as the command line writes it, such as {@code mixed-holes:2,2,3}. */
  public static Design<?> open(String text) {
    return Catalogue.build(text);
  }

  /** Says whether {@code text} begins with a family's name, whatever its arguments. */
  public static boolean isFamily(String text) {
    return Catalogue.find(text).isPresent();
  }

  /** Returns the square lattice on a square torus. */
  public static Design<CssCode> toric(int size) {
    return build("toric", size);
  }

  /** Returns the square lattice on an oblong torus. */
  public static Design<CssCode> toric(int width, int height) {
    return build("toric", width, height);
  }

  /** Returns the square lattice modulo (a, b) and (c, d). */
  public static Design<CssCode> twistedToric(int a, int b, int c, int d) {
    return build("twisted-toric", a, b, c, d);
  }

  /** Returns the smallest square lattice on a torus for its distance. */
  public static Design<CssCode> optimalToric(int distance) {
    return build("optimal-toric", distance);
  }

  /** Returns a rectangle with two sides open. */
  public static Design<CssCode> planar(int distanceX, int distanceZ) {
    return build("planar", distanceX, distanceZ);
  }

  /** Returns the rotated patch. */
  public static Design<CssCode> rotated(int distanceX, int distanceZ) {
    return build("rotated", distanceX, distanceZ);
  }

  /** Returns rotated patches in a row, with room between them to measure any product. */
  public static Design<CssCode> patches(int distance, int count) {
    return build("patches", distance, count);
  }

  /** Returns the rotated patch with a Hadamard on every other qubit. */
  public static Design<?> xzzx(int distanceX, int distanceZ) {
    return open("xzzx:" + distanceX + "," + distanceZ);
  }

  /** Returns the triangular 6.6.6 colour code of an odd distance. */
  public static Design<CssCode> color(int distance) {
    return build("color", distance);
  }

  /** Returns the bivariate bicycle code of two polynomials such as {@code x^3+y+y^2}. */
  public static Design<CssCode> bicycle(int l, int m, String a, String b) {
    return open("bicycle:" + l + "," + m + "," + a + "," + b).asCss();
  }

  /** Returns a plane with closed square holes. */
  public static Design<CssCode> squareHoles(int rows, int columns, int size) {
    return build("square-holes", rows, columns, size);
  }

  /** Returns a plane with closed diamond holes. */
  public static Design<CssCode> diamondHoles(int rows, int columns, int size) {
    return build("diamond-holes", rows, columns, size);
  }

  /** Returns a plane with holes that each have two open sides. */
  public static Design<CssCode> mixedHoles(int rows, int columns, int size) {
    return build("mixed-holes", rows, columns, size);
  }

  /** Returns a plane with closed holes between open ones. */
  public static Design<CssCode> interleavedHoles(int rows, int columns, int size) {
    return build("interleaved-holes", rows, columns, size);
  }

  /** Returns a disc with closed holes. */
  public static Design<CssCode> holedDisc(int holes, int distance) {
    return build("holed-disc", holes, distance);
  }

  /** Returns the self-dual complete graph on 1 mod 4 vertices. */
  public static Design<CssCode> completeGraph(int vertices) {
    return build("complete-graph", vertices);
  }

  /** Returns a projective plane. */
  public static Design<CssCode> projective(int distance) {
    return build("projective", distance);
  }

  /** Returns a Klein bottle. */
  public static Design<CssCode> klein(int distance) {
    return build("klein", distance);
  }

  /** Returns a connected sum of tori. */
  public static Design<CssCode> genus(int genus, int distance) {
    return build("genus", genus, distance);
  }

  /** Returns a connected sum of projective planes. */
  public static Design<CssCode> crosscaps(int crosscaps, int distance) {
    return build("crosscaps", crosscaps, distance);
  }

  /** Returns a rectangle of rhombus units. */
  public static Design<CssCode> rhombus(int rows, int columns) {
    return build("rhombus", rows, columns);
  }

  /** Returns the cubic lattice on a 3-torus. */
  public static Design<CssCode> toric3d(int size) {
    return build("toric-3d", size);
  }

  private static Design<CssCode> build(String name, int... arguments) {
    return open(name
            + ":"
            + Arrays.stream(arguments).mapToObj(String::valueOf).collect(Collectors.joining(",")))
        .asCss();
  }
}
