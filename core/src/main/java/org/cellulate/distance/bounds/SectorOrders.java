package org.cellulate.distance.bounds;

import java.util.SplittableRandom;
import org.cellulate.gf2.algebra.Descent;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.gf2.algebra.Sector;

/**
 * Gives {@link RandomInformationSets} a code's qubits in uniform orders, and lightens what it
 * finds.
 */
record SectorOrders(Sector sector, Hypergraph errors, Descent descent, LightestLogical lightest)
    implements RandomInformationSets.Columns {
  @Override
  public Metric metric() {
    return sector.metric();
  }

  @Override
  public int[] order(SplittableRandom random) {
    return sector.shuffledColumns(random);
  }

  @Override
  public void offer(int[] logical, SplittableRandom random, Deadline deadline) {
    lightest.offer(descent.lighten(logical, random, deadline::check));
  }
}
