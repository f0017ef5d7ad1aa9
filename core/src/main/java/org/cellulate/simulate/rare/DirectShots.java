package org.cellulate.simulate.rare;

import java.io.Serializable;
import org.cellulate.internal.support.IntList;

/** A job that draws and decodes so many shots at the true noise. */
record DirectShots(int shots) implements JobGroup.Work<DirectShots.Counts> {
  /**
   * What the shots gave.
   *
   * @param counted the failures that {@link JobContext#counts count}
   * @param wrong for each observable, those of them that got it wrong
   */
  record Counts(int failures, int counted, double[] wrong, long work) implements Serializable {}

  @Override
  public Counts run(SpaceTools tools, JobContext context) {
    context.level.moveTo(tools.uniform, 0);
    IntList faults = new IntList();
    int failures = 0;
    int counted = 0;
    double[] wrong = new double[context.observables];
    for (int shot = 0; shot < shots; shot++) {
      double failureChance = context.drawShot(faults);
      if (failureChance > 0 && context.random.nextDouble() < failureChance) {
        failures++;
        if (context.counts(faults)) {
          counted++;
          context.addToObservables(faults, 1, wrong);
        }
      }
    }
    return new Counts(failures, counted, wrong, context.work);
  }
}
