package org.cellulate.design;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.code.CssCode;
import org.cellulate.design.edit.DesignSurgery;
import org.cellulate.internal.support.Words;

/**
 * One change to a design, which carries its coordinates and its edges' names along where it can.
 * Immutable.
 *
 * <pre>{@code
 * Design<CssCode> holed = Edit.punch(0, 21).applyTo(Families.toric(6));
 * }</pre>
 *
 * <p>Faces and edges are numbered as in the design's {@link org.cellulate.surface.Surface}. A chip
 * is edited as the surface that it forms.
 */
public final class Edit {
  /** What an edit does. */
  interface Change {
    Design<CssCode> apply(Design<?> design, Consumer<String> notes);
  }

  private final String text;
  private final Change change;

  private Edit(String text, Change change) {
    this.text = text;
    this.change = change;
  }

  /**
   * Exchanges X with Z, and open boundaries with closed ones. Where the dual is no surface, the
   * result is the code alone, with a note.
   */
  public static Edit dual() {
    return new Edit("dual", (design, notes) -> DesignSurgery.dual(design.asCss(), notes));
  }

  /** Joins another surface by a tube. */
  public static Edit sum(Design<?> other) {
    return ofSurface(
        "sum=" + other.name(), design -> DesignSurgery.sum(design, other).withFiles(other.files()));
  }

  /** Cuts each face, which must have four sides, into {@code factor} by {@code factor}. */
  public static Edit refine(int factor) {
    return ofSurface("refine=" + factor, design -> DesignSurgery.refine(design, factor));
  }

  /** Removes faces, which leaves closed holes. */
  public static Edit punch(int... faces) {
    return ofCells("punch", faces, DesignSurgery::punch);
  }

  /** Caps the holes that have these edges on their rims. */
  public static Edit fill(int... edges) {
    return ofCells("fill", edges, DesignSurgery::fill);
  }

  /** Opens boundary edges. */
  public static Edit open(int... edges) {
    return ofCells("open", edges, (design, chosen) -> DesignSurgery.setOpen(design, chosen, true));
  }

  /** Closes boundary edges. */
  public static Edit close(int... edges) {
    return ofCells(
        "close", edges, (design, chosen) -> DesignSurgery.setOpen(design, chosen, false));
  }

  /**
   * Reads a step as {@code cellulate edit} takes it, such as {@code dual}, {@code punch=3,4} or
   * {@code sum=klein:3}. An edge is given by its name where it has one, or else by its number.
   *
   * @param opener gives the other design of a sum, as {@code Codes::open} does
   * @throws BadInputException if there is no such step. Its value is read when it is applied
   */
  public static Edit parse(String step, Function<String, ? extends Design<?>> opener) {
    return new Edit(step, EditParser.parse(step, opener));
  }

  private static Edit ofCells(
      String verb, int[] cells, BiFunction<Design<CssCode>, int[], Design<CssCode>> change) {
    int[] copy = cells.clone();
    String list = Arrays.stream(copy).mapToObj(Integer::toString).collect(Collectors.joining(","));
    return ofSurface(verb + "=" + list, design -> change.apply(design, copy));
  }

  private static Edit ofSurface(String text, UnaryOperator<Design<CssCode>> change) {
    return new Edit(text, (design, notes) -> change.apply(design.asSurface()));
  }

  /** Returns the design after this edit, and drops any notes. */
  public Design<CssCode> applyTo(Design<?> design) {
    return applyTo(design, note -> {});
  }

  /**
   * Returns the design after this edit, with the edit's text after its name.
   *
   * @param notes hears what the user should know about an edit that succeeded
   * @throws BadInputException if the edit does not fit the design
   */
  public Design<CssCode> applyTo(Design<?> design, Consumer<String> notes) {
    try {
      Design<CssCode> edited = change.apply(design, notes);
      return edited
          .withName(design.name() + " " + text)
          .withFiles(
              Stream.concat(design.files().stream(), edited.files().stream()).distinct().toList());
    } catch (BadInputException e) {
      throw new BadInputException("step " + Words.quote(text) + ": " + e.getMessage(), e);
    }
  }

  Change change() {
    return change;
  }

  /** Writes the edit as a step of {@code cellulate edit}. */
  @Override
  public String toString() {
    return text;
  }
}
