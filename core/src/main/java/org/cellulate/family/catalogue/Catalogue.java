package org.cellulate.family.catalogue;

import java.util.List;
import java.util.Optional;
import org.cellulate.BadInputException;
import org.cellulate.design.Design;
import org.cellulate.family.Family.Argument;
import org.cellulate.family.Family.Kind;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;

/** Every family, an entry each. */
public final class Catalogue {
  private static final List<CatalogueEntry> FAMILIES =
      List.of(
          new CatalogueEntry(
              "toric",
              List.of(size("L", 1), optional("M")),
              "The square lattice on an L x M torus",
              "[[2LM, 2, min(L,M)]]",
              "toric:5",
              Tori::toric),
          new CatalogueEntry(
              "twisted-toric",
              List.of(signed("a"), signed("b"), signed("c"), signed("d")),
              "The square lattice modulo (a,b) and (c,d)",
              "n = 2|ad-bc|, k = 2",
              "twisted-toric:5,1,-2,4",
              Tori::twisted),
          new CatalogueEntry(
              "optimal-toric",
              List.of(size("d", 1)),
              "The smallest square lattice on a torus for its distance",
              "[[d^2+1, 2, d]]; n = d^2 for even d",
              "optimal-toric:5",
              Tori::optimal),
          new CatalogueEntry(
              "planar",
              List.of(size("dX", 1), optional("dZ")),
              "A rectangle with two sides open",
              "n = dX dZ + (dX-1)(dZ-1), k = 1",
              "planar:5",
              Patches::planar),
          new CatalogueEntry(
              "rotated",
              List.of(size("dX", 1), optional("dZ")),
              "The rotated patch",
              "n = dX dZ, k = 1",
              "rotated:5",
              Patches::rotated),
          new CatalogueEntry(
              "patches",
              List.of(size("d", 2), size("N", 1)),
              "N rotated patches in a row, with room to measure any product",
              "[[N d^2, N, d]]",
              "patches:3,2",
              Patches::several),
          new CatalogueEntry(
              "xzzx",
              List.of(size("dX", 1), optional("dZ")),
              "The rotated patch with a Hadamard on every other qubit",
              "n = dX dZ, k = 1",
              "xzzx:5",
              Patches::xzzx),
          new CatalogueEntry(
              "square-holes",
              holes(1),
              "h x w closed square holes of size t",
              "k = hw, d = 4t, n -> 3kd^2",
              "square-holes:2,2,1",
              Holes::square),
          new CatalogueEntry(
              "diamond-holes",
              holes(1),
              "h x w closed diamond holes of size t",
              "k = hw, d = 8t-4, n -> 1.5kd^2",
              "diamond-holes:2,2,1",
              Holes::diamond),
          new CatalogueEntry(
              "mixed-holes",
              holes(2),
              "h x w holes of size t, each with two open sides",
              "k = 3hw-1, d = 2t, n -> kd^2",
              "mixed-holes:2,2,2",
              Holes::mixed),
          new CatalogueEntry(
              "interleaved-holes",
              holes(2),
              "h x w closed holes between open ones of size t",
              "k = 2hw+h+w, d = 8t, n -> 0.72kd^2",
              "interleaved-holes:1,1,2",
              Holes::interleaved),
          new CatalogueEntry(
              "holed-disc",
              List.of(size("h", 1), size("d", 3)),
              "A disc with h closed holes",
              "k = h, distance d, n = O(hd^2)",
              "holed-disc:4,3",
              Holes::disc),
          new CatalogueEntry(
              "complete-graph",
              List.of(size("s", 5)),
              "The self-dual complete graph on s = 1 mod 4 vertices",
              "n = s(s-1)/2, k = n-2(s-1), d = 3",
              "complete-graph:9",
              CompleteGraph::build),
          new CatalogueEntry(
              "projective",
              List.of(size("d", 1)),
              "The projective plane",
              "[[2d^2, 1, d]]",
              "projective:3",
              ClosedSurfaces::projective),
          new CatalogueEntry(
              "klein",
              List.of(size("d", 1)),
              "The Klein bottle",
              "[[2d^2, 2, d]]",
              "klein:3",
              ClosedSurfaces::klein),
          new CatalogueEntry(
              "genus",
              List.of(size("g", 1), size("d", 1)),
              "A connected sum of g tori",
              "n <= g(d^2+1), k = 2g, distance d",
              "genus:2,3",
              ClosedSurfaces::genus),
          new CatalogueEntry(
              "crosscaps",
              List.of(size("g", 1), size("d", 1)),
              "A connected sum of g projective planes",
              "[[2gd^2, g, d]]",
              "crosscaps:3,3",
              ClosedSurfaces::crosscaps),
          new CatalogueEntry(
              "polyhedron",
              List.of(text("NAME")),
              "A Platonic solid, such as cube or dodecahedron",
              "k = 0",
              "polyhedron:cube",
              RegularTilings::polyhedron),
          new CatalogueEntry(
              "rhombus",
              List.of(size("rows", 1), size("cols", 1)),
              "A rectangle of rhombus units",
              "[[2p(2p+1), 2p^2, 2]] for p x p",
              "rhombus:2,2",
              Rhombi::rectangle),
          new CatalogueEntry(
              "rhombus-shape",
              List.of(text("PICTURE")),
              "Rhombus units at the 1s of a picture, with / between rows",
              "d = 2",
              "rhombus-shape:10/11",
              Rhombi::shape),
          new CatalogueEntry(
              "rhombus-surface",
              List.of(),
              "Six rhombi glued into a surface of genus 2",
              "[[12, 4, 2]]",
              "rhombus-surface",
              RhombusRing::build),
          new CatalogueEntry(
              "toric-3d",
              List.of(size("L", 1)),
              "The cubic lattice on a 3-torus",
              "[[3L^3, 3, L]], dX = L^2",
              "toric-3d:3",
              CubicTorus::build),
          new CatalogueEntry(
              "color",
              List.of(size("d", 1)),
              "The triangular 6.6.6 colour code, for odd d",
              "[[(3d^2+1)/4, 1, d]]",
              "color:5",
              ColourTriangle::build),
          new CatalogueEntry(
              "bicycle",
              List.of(size("l", 1), size("m", 1), text("A"), text("B")),
              "The bivariate bicycle code of two polynomials, with x^l = y^m = 1",
              "n = 2lm",
              "bicycle:6,6,x^3+y+y^2,y^3+x+x^2",
              Bicycle::build),
          new CatalogueEntry(
              "hyperbolic",
              List.of(size("r", 2), size("s", 2), new Argument("WORD", Kind.TEXTS, 0)),
              "r-gons, s at a vertex, closed up by words in the rotations a and b",
              "k = n(1 - 2/r - 2/s) + 2",
              "hyperbolic:4,5,(a^2*b^2)^3",
              RegularTilings::hyperbolic));

  private Catalogue() {}

  public static List<CatalogueEntry> families() {
    return FAMILIES;
  }

  /** Returns the family that {@code text} begins with, in either letter case. */
  public static Optional<CatalogueEntry> find(String text) {
    String name = nameIn(text).equalsIgnoreCase("colour") ? "color" : nameIn(text);
    return FAMILIES.stream().filter(family -> family.name().equalsIgnoreCase(name)).findFirst();
  }

  /** Returns the family that {@code text} begins with, or refuses and suggests the nearest. */
  public static CatalogueEntry get(String text) {
    return find(text).orElseThrow(() -> unknown(nameIn(text)));
  }

  /** Builds a family's member, such as {@code toric:5}. */
  public static Design<?> build(String text) {
    CatalogueEntry family = get(text);
    int colon = text.indexOf(':');
    return family
        .builder()
        .apply(new Arguments(family.family(), colon < 0 ? "" : text.substring(colon + 1)));
  }

  private static String nameIn(String text) {
    return text.split(":", 2)[0].strip();
  }

  private static BadInputException unknown(String name) {
    String hint =
        Words.meant(name, FAMILIES.stream().map(CatalogueEntry::name).toList())
            .map(meant -> " Did you mean " + meant + ", as in " + get(meant).example() + "?")
            .orElse("");
    return new BadInputException(
        "there is no family %s.%s The families command lists them all."
            .formatted(Words.quote(name), hint));
  }

  private static Argument size(String name, int least) {
    return new Argument(name, Kind.NUMBER, least);
  }

  private static Argument signed(String name) {
    return size(name, -Limits.MAX_QUBITS);
  }

  private static Argument optional(String name) {
    return new Argument(name, Kind.OPTIONAL_NUMBER, 1);
  }

  private static Argument text(String name) {
    return new Argument(name, Kind.TEXT, 0);
  }

  private static List<Argument> holes(int leastSize) {
    return List.of(size("h", 1), size("w", 1), size("t", leastSize));
  }
}
