package org.cellulate.simulate.rare;

import java.util.List;
import org.cellulate.simulate.Cluster;
import org.cellulate.simulate.sampling.FaultSpaceRecipe;
import org.cellulate.simulate.sweep.LocalThreads;
import org.cellulate.simulate.sweep.MachineLocal;
import org.jspecify.annotations.Nullable;

/**
 * Where the jobs on one fault space run, and until when.
 *
 * @param mostTasks the most that the cluster may run at once
 * @param threads those of this machine
 * @param deadline the value of {@link System#nanoTime} at which all work ends
 * @param spaces a recipe's spaces on each machine of the cluster, or null if all jobs stay here
 * @param index which of those this is
 */
record JobSite(
    Cluster cluster,
    int mostTasks,
    int threads,
    long deadline,
    Cluster.@Nullable Remote<List<SpaceTools>> spaces,
    int index) {
  static JobSite local(int threads, long deadline) {
    return new JobSite(new LocalThreads(threads), threads, threads, deadline, null, 0);
  }

  /** Sends a recipe to a cluster, each of whose machines fetches and builds it once. */
  static Cluster.@Nullable Remote<List<SpaceTools>> share(
      FaultSpaceRecipe recipe, Cluster cluster) {
    if (cluster instanceof LocalThreads) {
      return null;
    }
    Cluster.Remote<MachineLocal<List<SpaceTools>>> shared =
        cluster.share(
            new MachineLocal<>(() -> recipe.build().stream().map(SpaceTools::new).toList()));
    return () -> shared.get().get();
  }

  /** Returns the site for jobs that cannot be sent. */
  JobSite local() {
    return local(threads, deadline);
  }

  /** Returns the site of the recipe's second space. */
  JobSite second() {
    return new JobSite(cluster, mostTasks, threads, deadline, spaces, 1);
  }

  boolean isLocal() {
    return spaces == null;
  }

  /** Returns a handle on the tools wherever a job runs, given those of this machine. */
  Cluster.Remote<SpaceTools> tools(SpaceTools own) {
    Cluster.Remote<List<SpaceTools>> all = spaces;
    int place = index;
    return all == null ? () -> own : () -> all.get().get(place);
  }
}
