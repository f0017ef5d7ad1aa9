package org.cellulate.search;

import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.distance.Parameters;
import org.cellulate.search.common.MeasuredDesign;

/** A design that a {@link Search} found, with its parameters. Immutable. */
public final class SearchResult {
  private final MeasuredDesign measured;

  SearchResult(MeasuredDesign measured) {
    this.measured = measured;
  }

  MeasuredDesign measured() {
    return measured;
  }

  /** Returns the design, with its chip or its surface. */
  public Design<CssCode> design() {
    return measured.design();
  }

  /** Returns its parameters. Both distances are exact, and the lightest logicals are counted. */
  public Parameters parameters() {
    return measured.parameters();
  }

  /** Writes {@code [[n,k,d]]}. */
  @Override
  public String toString() {
    return parameters().toString();
  }
}
