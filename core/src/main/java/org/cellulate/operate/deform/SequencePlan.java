package org.cellulate.operate.deform;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.distance.Effort;
import org.cellulate.distance.Parameters;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Lazy;
import org.cellulate.memory.rounds.ScheduledCode;
import org.cellulate.operate.CodeSequence;
import org.cellulate.operate.CodeStage;
import org.cellulate.protocol.Cycle;
import org.cellulate.protocol.Protocol;
import org.cellulate.protocol.Stage;

/**
 * A sequence with what all its experiments share. Each piece is found when it is first needed.
 *
 * <p>Each distinct code is scheduled once, by {@link StageCycles}. On a square lattice, a path of
 * faults may still pass from one stage to the next and use the hooks of both. If the lightest does,
 * stages on a square lattice get the six layers whose hooks shorten no path: first those that have
 * neither the first code nor the last, and then all, each time only if that wins distance.
 */
public final class SequencePlan {
  private static final NoiseModel TRIAL_NOISE = NoiseModel.uniform(0.001);

  private record Checks(SparseMatrix x, SparseMatrix z) {}

  private record Request(OptionalInt layers, GateSet gates) {}

  private record Search(List<Cycle> cycles, Basis basis, GateSet gates, NoiseModel noise) {}

  private final CodeSequence sequence;
  private final Effort effort;
  private final Map<Checks, ScheduledCode> codes;
  private final SequenceLayout layout;
  private final Deformation deformation;
  private final Lazy<Parameters> parameters;
  private final Map<Basis, SequenceParities> parities = new ConcurrentHashMap<>();
  private final Map<Request, List<Cycle>> cycles = new ConcurrentHashMap<>();
  private final Map<Search, SequenceDistance> proved = new ConcurrentHashMap<>();

  /** Works out what is read and reset, and leaves the rest for later. */
  public SequencePlan(CodeSequence sequence, Effort effort) {
    this(sequence, effort, new ConcurrentHashMap<>());
  }

  private SequencePlan(CodeSequence sequence, Effort effort, Map<Checks, ScheduledCode> codes) {
    this.sequence = sequence;
    this.effort = effort;
    this.codes = codes;
    layout = new SequenceLayout(sequence);
    deformation = new Deformation(sequence, this::scheduled);
    parameters = new Lazy<>(() -> Parameters.of(sequence.stages().get(0).design().code(), effort));
  }

  /** Returns the plan of another sequence, which shares the schedules found for this one. */
  public SequencePlan of(CodeSequence other, Effort itsEffort) {
    return new SequencePlan(other, itsEffort, codes);
  }

  public Effort effort() {
    return effort;
  }

  private ScheduledCode scheduled(CodeStage stage) {
    return codes.computeIfAbsent(
        new Checks(stage.design().code().checks(Basis.X), stage.design().code().checks(Basis.Z)),
        checks -> new ScheduledCode(stage.design()));
  }

  public CodeSequence sequence() {
    return sequence;
  }

  /** Returns those of the first stage's code. */
  public Parameters parameters() {
    return parameters.get();
  }

  public SequenceLayout layout() {
    return layout;
  }

  public Deformation deformation() {
    return deformation;
  }

  /** Says whether every stage's code is graphlike. */
  public boolean isGraphlike() {
    return deformation.isGraphlike();
  }

  public SequenceParities parities(Basis basis) {
    return parities.computeIfAbsent(basis, key -> new SequenceParities(deformation, basis));
  }

  /** Returns the experiment in one basis. Both bases have the same gates. */
  public Protocol protocol(Basis basis, OptionalInt layers, GateSet gates) {
    return protocol(cycles(layers, gates), basis);
  }

  private Protocol protocol(List<Cycle> own, Basis basis) {
    List<Stage> stages = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      stages.add(
          new Stage(
              layout.onCircuit(i, own.get(i)),
              sequence.stages().get(i).rounds(),
              deformation.prepared(i, basis),
              deformation.read(i, basis),
              null));
    }
    return new Protocol(stages, null, parities(basis).parities());
  }

  /** Finds the distance of {@link #protocol} within the effort. */
  public SequenceDistance distance(
      Basis basis, OptionalInt layers, GateSet gates, NoiseModel noise) {
    return search(new Search(cycles(layers, gates), basis, gates, noise), effort);
  }

  private SequenceDistance search(Search search, Effort allowed) {
    SequenceDistance found = proved.get(search);
    if (found == null) {
      Protocol protocol = protocol(search.cycles, search.basis);
      found = new SequenceDistanceSearch(protocol, search.gates, search.noise, allowed).run();
      if (found.isProved()) {
        proved.put(search, found);
      }
    }
    return found;
  }

  private List<Cycle> cycles(OptionalInt layers, GateSet gates) {
    return cycles.computeIfAbsent(
        new Request(layers, gates),
        request -> {
          List<Cycle> own =
              new StageCycles(sequence.stages(), this::scheduled, deformation, layers, gates)
                  .choose();
          return layers.isPresent() ? own : withoutHarmfulHooks(own, gates);
        });
  }

  private List<Cycle> withoutHarmfulHooks(List<Cycle> own, GateSet gates) {
    List<Cycle> best = own;
    for (boolean all : new boolean[] {false, true}) {
      List<Cycle> crossed =
          IntStream.range(0, own.size()).mapToObj(i -> crossed(i, own.get(i), all)).toList();
      if (!crossed.equals(best) && hasHooks(best, gates) && gains(crossed, best, gates)) {
        best = crossed;
      }
    }
    return best;
  }

  private Cycle crossed(int stage, Cycle own, boolean evenAtTheEnds) {
    List<CodeStage> stages = sequence.stages();
    ScheduledCode code = scheduled(stages.get(stage));
    boolean isAnEnd =
        code.equals(scheduled(stages.get(0)))
            || code.equals(scheduled(stages.get(stages.size() - 1)));
    return isAnEnd && !evenAtTheEnds
        ? own
        : code.crossed()
            .filter(six -> six.depth() > own.depth())
            .<Cycle>map(six -> six)
            .orElse(own);
  }

  /** Without a hook, the lightest faults found would be as harmful under any schedule. */
  private boolean hasHooks(List<Cycle> some, GateSet gates) {
    return List.of(Basis.values()).stream()
        .flatMap(basis -> trial(some, basis, gates).witness().stream())
        .anyMatch(fault -> fault.data().size() > 1);
  }

  private boolean gains(List<Cycle> some, List<Cycle> others, GateSet gates) {
    return List.of(Basis.values()).stream()
            .mapToInt(
                basis ->
                    trial(some, basis, gates).witness().size()
                        - trial(others, basis, gates).witness().size())
            .sum()
        > 0;
  }

  /** Does without a time limit, and so gives the same answer on any machine. */
  private SequenceDistance trial(List<Cycle> some, Basis basis, GateSet gates) {
    return search(new Search(some, basis, gates, TRIAL_NOISE), effort.withTimeLimit(Duration.ZERO));
  }
}
