package org.cellulate.draw;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cellulate.BadInputException;
import org.cellulate.code.Pauli;
import org.cellulate.design.Design;
import org.cellulate.distance.Parameters;
import org.cellulate.draw.picture.PictureOption;
import org.cellulate.draw.picture.PicturePage;
import org.cellulate.internal.support.Lazy;

/**
 * A picture of a design: its qubits, checks, boundaries and glued sides, with a title and a legend.
 * Immutable: each {@code with} method returns a copy.
 *
 * <pre>{@code
 * Picture.of(Families.klein(4)).withLogicals(true).write(Path.of("klein.svg"));
 * }</pre>
 */
public final class Picture implements Figure {
  private final Design<?> design;
  private final Set<PictureOption> options;
  private final List<Pauli> highlights;
  private final Lazy<Parameters> parameters;

  private Picture(
      Design<?> design,
      Set<PictureOption> options,
      List<Pauli> highlights,
      Lazy<Parameters> parameters) {
    this.highlights = highlights;
    PicturePage.requireDrawable(design, options);
    this.design = design;
    this.options = options;
    this.parameters = parameters;
  }

  /**
   * Returns the plain picture. Nothing is laid out or measured until it is drawn.
   *
   * @throws BadInputException if the design has more than 200,000 qubits, or has no coordinates and
   *     is too large for an automatic layout
   */
  public static Picture of(Design<?> design) {
    return new Picture(design, Set.of(), List.of(), new Lazy<>(() -> Parameters.of(design.code())));
  }

  /**
   * Gives the parameters for the title and the witnesses. They are otherwise found with the
   * standard effort, which takes up to ten seconds where the code is not graphlike.
   *
   * @throws BadInputException if their n or k is not the design's
   */
  public Picture withParameters(Parameters found) {
    if (found.n() != design.code().n() || found.k() != design.code().k()) {
      throw new BadInputException(found + " are not the parameters of " + design.name() + ".");
    }
    return new Picture(design, options, highlights, new Lazy<>(() -> found));
  }

  /** Sets whether to overlay the dual lattice, or on a chip the links from Z checks to qubits. */
  public Picture withDual(boolean shown) {
    return with(PictureOption.DUAL, shown);
  }

  /** Sets whether to highlight a basis of logical operators. */
  public Picture withLogicals(boolean shown) {
    return with(PictureOption.LOGICALS, shown);
  }

  /** Sets whether to highlight the lightest logical operator of each type that was found. */
  public Picture withWitness(boolean shown) {
    return with(PictureOption.WITNESS, shown);
  }

  /** Sets whether to number the qubits, checks, faces and edges. Checks are as in a syndrome. */
  public Picture withLabels(boolean shown) {
    return with(PictureOption.LABELS, shown);
  }

  /**
   * Sets whether to ignore the design's coordinates. That lays a solid flat, with nothing hidden.
   */
  public Picture withAutoLayout(boolean automatic) {
    return with(PictureOption.AUTO_LAYOUT, automatic);
  }

  /**
   * Sets operators to show, each in a panel of its own with the checks that it fires.
   *
   * @throws BadInputException if there are more than twelve, or one acts on a qubit that the code
   *     lacks
   */
  public Picture withHighlights(List<Pauli> operators) {
    PicturePage.requireHighlights(design, operators);
    return new Picture(design, options, List.copyOf(operators), parameters);
  }

  /** Returns why an overlay that was asked for will not appear. */
  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (design.code().k() == 0
        && (options.contains(PictureOption.LOGICALS) || options.contains(PictureOption.WITNESS))) {
      warnings.add(design.name() + " has k = 0, so it has no logical operator to highlight.");
    }
    if (options.contains(PictureOption.DUAL)
        && design.surface().isEmpty()
        && design.chip().isEmpty()) {
      warnings.add(design.name() + " is checks alone, so it has no dual lattice to overlay.");
    }
    return warnings;
  }

  private Picture with(PictureOption option, boolean chosen) {
    Set<PictureOption> next = EnumSet.allOf(PictureOption.class);
    next.removeIf(each -> each == option ? !chosen : !options.contains(each));
    return new Picture(design, next, highlights, parameters);
  }

  @Override
  public String toSvg(FigureStyle style) {
    return PicturePage.svg(design, parameters.get(), options, highlights, style);
  }
}
