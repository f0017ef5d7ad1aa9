package org.cellulate.simulate.rare;

import java.io.Serializable;
import org.cellulate.simulate.Cluster;

/**
 * A job that makes one {@link SplittingRun} of so many chains.
 *
 * @param guess about what the rate is
 */
record SplittingJob(Cluster.Remote<Setting> setting, double guess, int chains)
    implements JobGroup.Work<SplittingJob.Result> {
  /** What all the runs of one scaling share. The numbers are those of a {@link MoveBudget}. */
  record Setting(
      NoiseSchedule schedule, ImportanceSampler importance, int moves, double failureSize)
      implements Serializable {}

  /** What the run found, with the essential faults of one failure. */
  record Result(SplittingRun.Outcome outcome, Failure example) implements Serializable {}

  @Override
  public Result run(SpaceTools tools, JobContext context) {
    Setting here = setting.get();
    FaultNeighbours neighbours = tools.neighbours.get();
    MoveBudget budget = new MoveBudget(here.moves, neighbours, here.failureSize);
    SplittingRun run = new SplittingRun(here.schedule, budget, here.importance, guess, context);
    SplittingRun.Outcome outcome = run.run(chains);
    FailureBuilder builder = new FailureBuilder(tools.space.means(), neighbours, context);
    return new Result(outcome, builder.shrink(run.example()));
  }
}
