/**
 * Failure rates too small to sample. Where failures are long paths of a decoder's graph, {@code
 * PathEstimator} leaves them to {@code simulate.paths}. All others go to the splitting method of
 * Bravyi and Vargo (arXiv:1308.6270). The rate is sampled at a noise where failures are common. It
 * is then multiplied by the ratios between the rates at lower and lower noises, which Markov chains
 * over the failures estimate. Importance sampling and a search make up for failures that those
 * chains would seldom meet.
 *
 * <h2>Terms</h2>
 *
 * <ul>
 *   <li>A <em>fault</em> is one thing that can go wrong. It occurs a Poisson number of times in a
 *       shot, with some <em>mean</em>. One that flips more than two detectors is a
 *       <em>hyperedge</em>.
 *   <li>A <em>logical</em> is some faults that flip an observable and no detector.
 *   <li>A <em>failure</em> is some faults after which the decoder is wrong. Its <em>essential</em>
 *       faults are those left once all that it does not need are dropped, and its <em>size</em> is
 *       their number.
 *   <li>A <em>level</em> is the noise with its means scaled up, and its <em>log scale</em> is the
 *       log of the factor. The <em>top</em> level is the noisiest, and the <em>bottom</em> is the
 *       true noise. The decoder is always that of the true noise.
 *   <li>A <em>chain</em> is a Markov chain over the failures of one level.
 *   <li>A <em>run</em> is some chains that go from the top to the bottom together, and give one
 *       unbiased rate.
 *   <li><em>Work</em> is the number of faults decoded: a measure of time that is the same on every
 *       machine.
 * </ul>
 *
 * <h2>Classes, in the order to read them</h2>
 *
 * <ol>
 *   <li>{@code MetropolisChain}, {@code NoiseSchedule} and {@code SplittingRun} are the splitting
 *       method, and {@code PooledRuns} gives its interval.
 *   <li>{@code PoissonThinning} speeds it up on large experiments.
 *   <li>{@code ImportanceSampler} draws shots near the {@code LikelyLogicals}, and near the small
 *       failures that {@code FailureSearch} finds and {@code MissedFailures} selects.
 *   <li>{@code AdaptiveSplitting} puts those together, and {@code RateEstimator} chooses between
 *       that, paths and direct sampling. {@link org.cellulate.simulate.rare.EstimationBudget} is
 *       the way in.
 *   <li>{@code GapEstimator} applies that to both tails of the gaps. {@code PostselectedEstimator}
 *       applies that to the model of {@code ClosedClusters}, whose failures <em>count</em> only if
 *       {@code ClusterPool} finds them canonical.
 *   <li>{@code SeededJobRunner} runs the jobs of all those, as {@code JobGroup}s at a {@code
 *       JobSite}: this machine's threads, or a cluster. Each machine has its own {@code
 *       SpaceTools}.
 * </ol>
 */
package org.cellulate.simulate.rare;
