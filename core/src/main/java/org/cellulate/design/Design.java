package org.cellulate.design;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.code.CssCode;
import org.cellulate.code.StabilizerCode;
import org.cellulate.internal.support.Lazy;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;
import org.jspecify.annotations.Nullable;

/**
 * An immutable code together with what is known of its origin: a name, and perhaps a surface, a
 * chip and coordinates. Families and files give designs; the code alone decides every result.
 *
 * @param <C> the kind of code
 */
public final class Design<C extends StabilizerCode> {
  private final String name;
  private final C code;
  private final @Nullable Surface surface;
  private final @Nullable Chip chip;
  private final @Nullable Lazy<Geometry> geometry;
  private final @Nullable Lazy<double[]> qubitCoordinates;
  private final List<String> edgeNames;
  private final List<Path> files;

  private Design(
      String name,
      C code,
      @Nullable Surface surface,
      @Nullable Chip chip,
      @Nullable Lazy<Geometry> geometry,
      @Nullable Lazy<double[]> qubitCoordinates,
      List<String> edgeNames,
      List<Path> files) {
    this.name = name;
    this.code = code;
    this.surface = surface;
    this.chip = chip;
    this.geometry = geometry;
    this.qubitCoordinates = qubitCoordinates;
    this.edgeNames = edgeNames;
    this.files = files;
  }

  /** Returns a design that is checks alone. */
  public static <C extends StabilizerCode> Design<C> of(String name, C code) {
    return new Design<>(name, code, null, null, null, null, List.of(), List.of());
  }

  /** Returns the design of a surface and its code. */
  public static Design<CssCode> of(String name, Surface surface) {
    return new Design<>(name, CssCode.of(surface), surface, null, null, null, List.of(), List.of());
  }

  /** Returns the design of a chip and its code. */
  public static Design<CssCode> of(String name, Chip chip) {
    return new Design<>(
        name,
        chip.code(),
        null,
        chip,
        null,
        new Lazy<>(chip::qubitCoordinates),
        List.of(),
        List.of());
  }

  /** Returns the name: a family with its arguments, or a file. */
  public String name() {
    return name;
  }

  /** Returns the code. */
  public C code() {
    return code;
  }

  /** Returns the surface, unless the code came as checks alone. */
  public Optional<Surface> surface() {
    return Optional.ofNullable(surface);
  }

  /** Returns the chip, if the code is one. */
  public Optional<Chip> chip() {
    return Optional.ofNullable(chip);
  }

  /** Returns where the surface's faces lie, if that is known. */
  public Optional<Geometry> geometry() {
    return Optional.ofNullable(geometry).map(Lazy::get);
  }

  /**
   * Returns x and y of each qubit in turn, if the qubits were placed, as on a chip. A surface's
   * qubits lie on its edges instead: see {@link #geometry}.
   */
  public Optional<double[]> qubitCoordinates() {
    return Optional.ofNullable(qubitCoordinates).map(lazy -> lazy.get().clone());
  }

  /**
   * Returns where each qubit lies: at its {@link #qubitCoordinates}, or else half way along its
   * edge in the {@link #geometry}, with two or three numbers. On a glued side it is one of two
   * places.
   */
  public Optional<double[][]> qubitPositions() {
    double[][] places = new double[code.n()][];
    double[] given = qubitCoordinates().orElse(null);
    if (given != null) {
      Arrays.setAll(places, qubit -> Arrays.copyOfRange(given, 2 * qubit, 2 * qubit + 2));
      return Optional.of(places);
    }
    if (surface == null || geometry == null) {
      return Optional.empty();
    }
    for (int edge = 0, qubit = 0; edge < surface.edges(); edge++) {
      if (!surface.isOpen(edge)) {
        places[qubit++] =
            middle(geometry.get(), surface.side(edge), surface.next(surface.side(edge)));
      }
    }
    return Optional.of(places);
  }

  private static double[] middle(Geometry corners, int first, int second) {
    return IntStream.range(0, corners.space().dimensions())
        .mapToDouble(
            axis -> (corners.coordinate(first, axis) + corners.coordinate(second, axis)) / 2)
        .toArray();
  }

  /** Returns the name of each of the surface's edges, or an empty list if they have none. */
  public List<String> edgeNames() {
    return edgeNames;
  }

  /** Returns the files that the design was read from, which writing it must not damage. */
  public List<Path> files() {
    return files;
  }

  /** Returns what is legal in this design but probably not meant, a sentence each. */
  public List<String> warnings() {
    return surface == null ? List.of() : SurfaceWarnings.of(surface, edgeNames);
  }

  /** Returns this design under another name. */
  public Design<C> withName(String name) {
    return new Design<>(name, code, surface, chip, geometry, qubitCoordinates, edgeNames, files);
  }

  /** Returns this design as one that was read from these files. */
  public Design<C> withFiles(List<Path> files) {
    List<Path> absolute = files.stream().map(Path::toAbsolutePath).toList();
    return new Design<>(name, code, surface, chip, geometry, qubitCoordinates, edgeNames, absolute);
  }

  /** Returns this design with its surface laid out. The supplier is asked once, when needed. */
  public Design<C> withGeometry(Supplier<Geometry> supplier) {
    int sides = surface == null ? 0 : surface.sides();
    Lazy<Geometry> checked =
        new Lazy<>(
            () -> {
              Geometry given = supplier.get();
              requireCount(sides, given.corners(), "corners");
              return given;
            });
    return new Design<>(name, code, surface, chip, checked, qubitCoordinates, edgeNames, files);
  }

  /** Returns this design with its qubits placed at x and y of each in turn. */
  public Design<C> withQubitCoordinates(double... coordinates) {
    requireCount(2 * code.n(), coordinates.length, "qubit coordinates");
    double[] copy = coordinates.clone();
    return new Design<>(
        name, code, surface, chip, geometry, new Lazy<>(() -> copy), edgeNames, files);
  }

  /** Returns this design with a name for each of its surface's edges. */
  public Design<C> withEdgeNames(List<String> names) {
    requireCount(surface == null ? 0 : surface.edges(), names.size(), "edge names");
    return new Design<>(
        name, code, surface, chip, geometry, qubitCoordinates, List.copyOf(names), files);
  }

  private void requireCount(int expected, int given, String what) {
    if (expected != given) {
      throw new BadInputException(
          name + " needs " + expected + " " + what + ", not " + given + ".");
    }
  }

  /**
   * Returns this design typed as a CSS one.
   *
   * @throws BadInputException if the code is not CSS
   */
  public Design<CssCode> asCss() {
    if (code instanceof CssCode css) {
      return new Design<>(name, css, surface, chip, geometry, qubitCoordinates, edgeNames, files);
    }
    throw new BadInputException(
        name + " is not a CSS code, and this needs checks that are each all X or all Z.");
  }

  /**
   * Returns this design with a surface: its own, or the one that its chip forms, with the same
   * qubits.
   *
   * @throws BadInputException if there is no such surface
   */
  public Design<CssCode> asSurface() {
    if (surface != null) {
      return asCss();
    }
    if (chip == null) {
      throw new BadInputException(
          name + " is checks alone, and this needs a surface. Give a surface's family or file.");
    }
    ChipSurface built = new ChipSurface(name, chip);
    return new Design<>(
        name,
        CssCode.of(built.surface()),
        built.surface(),
        chip,
        new Lazy<>(built::geometry),
        qubitCoordinates,
        List.of(),
        files);
  }
}
