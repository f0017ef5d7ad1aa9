package org.cellulate.operate.deform;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.gf2.algebra.Packed;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.operate.deform.LogicalFlows.Flow;
import org.cellulate.protocol.Outcome;
import org.cellulate.protocol.OutcomeParity;
import org.cellulate.protocol.StageParities;

/**
 * The detectors at the changes of a sequence that is prepared and read in one basis, and its
 * observables. Those are its flows, with two exceptions.
 *
 * <ul>
 *   <li>A flow that lives in transient stages alone is a detector: see {@link GraphlikeDetectors}.
 *   <li>A sequence with no logical qubit is a <em>stability experiment</em>. Its observables are
 *       the products of random checks that are the identity, which are otherwise detectors.
 * </ul>
 */
public final class SequenceParities {
  private final Deformation deformation;
  private final List<OutcomeParity> detectors = new ArrayList<>();
  private final List<OutcomeParity> observables = new ArrayList<>();
  private final List<String> names = new ArrayList<>();

  /** Finds those of the experiment in one basis. */
  public SequenceParities(Deformation deformation, Basis basis) {
    this.deformation = deformation;
    for (Basis type : List.of(basis, basis.other())) {
      List<CodeChange> changes = deformation.changes(type, basis);
      addDetectors(type, changes);
      addFlows(type, deformation.flows(type, 0, changes.stream().map(CodeChange::links).toList()));
    }
  }

  /** Returns the detectors and observables. */
  public StageParities parities() {
    return new StageParities(detectors, observables);
  }

  /** Says what each observable is. */
  public List<String> names() {
    return List.copyOf(names);
  }

  private void addDetectors(Basis type, List<CodeChange> changes) {
    boolean isStability =
        IntStream.range(0, deformation.stages()).allMatch(i -> deformation.code(i).k() == 0);
    List<List<List<Outcome>>> byChange = new ArrayList<>();
    for (int stage = 0; stage < changes.size(); stage++) {
      byChange.add(new ArrayList<>());
      for (List<Outcome> outcomes : changes.get(stage).detectors()) {
        if (isStability && outcomes.size() > 1 && changes.get(stage).isIdentity(outcomes)) {
          observables.add(new OutcomeParity(type, outcomes));
          names.add(
              "the product of %s %s checks in stage %s"
                  .formatted(outcomes.size(), type, deformation.stageName(stage)));
        } else {
          byChange.get(stage).add(outcomes);
        }
      }
    }
    for (List<List<Outcome>> atChange : byChange) {
      atChange.forEach(outcomes -> detectors.add(new OutcomeParity(type, outcomes)));
    }
  }

  private void addFlows(Basis type, List<Flow> flows) {
    int[] starts = new int[deformation.stages() + 1];
    for (int stage = 0; stage < deformation.stages(); stage++) {
      starts[stage + 1] = starts[stage] + deformation.code(stage).k();
    }
    int bits = starts[deformation.stages()];
    Span spanned = new Span(bits);
    Predicate<Flow> isNew =
        flow -> spanned.add(Packed.of(flow.operators(starts, stage -> true), Packed.words(bits)));
    List<Flow> transients =
        GraphlikeDetectors.transientFlows(deformation, flows, starts).stream()
            .filter(isNew)
            .toList();
    List<OutcomeParity> atChanges = detectors.stream().filter(it -> it.type() == type).toList();
    detectors.removeIf(it -> it.type() == type);
    GraphlikeDetectors.Result found =
        GraphlikeDetectors.of(deformation, type, transients, atChanges);
    detectors.addAll(found.detectors());
    for (Flow flow : flows) {
      if (isNew.test(flow)) {
        observables.add(new OutcomeParity(type, flow.outcomes()));
        names.add(isInner(flow) ? innerName(type, flow) : Deformation.name(type, flow));
      }
    }
    observables.addAll(found.observables());
    found
        .observables()
        .forEach(it -> names.add("a parity of " + type + " checks that holds no data"));
  }

  private static boolean isInner(Flow flow) {
    return flow.input().length + flow.output().length == 0;
  }

  private String innerName(Basis type, Flow flow) {
    int[] stages =
        IntStream.range(0, deformation.stages())
            .filter(stage -> flow.inStages().get(stage).length > 0)
            .toArray();
    return "a logical %s from stage %s until stage %s"
        .formatted(
            type,
            deformation.stageName(stages[0]),
            deformation.stageName(stages[stages.length - 1] + 1));
  }
}
