package org.cellulate.operate.deform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Echelon;
import org.cellulate.gf2.algebra.Packed;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.IntList;
import org.cellulate.memory.rounds.ScheduledCode;
import org.cellulate.operate.CodeSequence;
import org.cellulate.operate.CodeStage;
import org.cellulate.operate.LogicalMeasurement;
import org.cellulate.operate.LogicalPair;
import org.cellulate.operate.deform.CodeChange.Link;
import org.cellulate.operate.deform.LogicalFlows.Flow;

/** What a sequence does between its first stage and its last, which no choice of basis changes. */
public final class Deformation {
  private final CodeSequence sequence;
  private final List<StageCode> codes = new ArrayList<>();

  /** The last stage's code, with the outputs for its logical operators. */
  private final StageCode output;

  /** For each inner change, what is read and what is reset. */
  private final List<Pauli> reads = new ArrayList<>();

  private final List<Pauli> resets = new ArrayList<>();
  private final Map<Basis, List<CodeChange>> innerChanges = new ConcurrentHashMap<>();

  /**
   * Works out what is read and reset.
   *
   * @throws org.cellulate.BadInputException if a letter does not follow from the checks, or the
   *     inputs or outputs are no basis of logical operators
   */
  public Deformation(CodeSequence sequence, Function<CodeStage, ScheduledCode> scheduled) {
    this.sequence = sequence;
    List<CodeStage> stages = sequence.stages();
    int width = sequence.qubits();
    for (CodeStage stage : stages) {
      List<LogicalPair> given = codes.isEmpty() ? sequence.inputs() : List.of();
      codes.add(new StageCode(stage, width, scheduled.apply(stage), given));
    }
    CodeStage last = stages.get(stages.size() - 1);
    boolean returns =
        sequence.outputs().isEmpty() && codes.get(codes.size() - 1).hasTheChecksOf(codes.get(0));
    output =
        returns
            ? codes.get(0)
            : new StageCode(last, width, scheduled.apply(last), sequence.outputs());
    for (int stage = 1; stage < stages.size(); stage++) {
      chooseLetters(stages.get(stage - 1), code(stage - 1), stages.get(stage), code(stage));
    }
  }

  private void chooseLetters(CodeStage old, StageCode before, CodeStage next, StageCode after) {
    BitSet kept = (BitSet) before.qubits.clone();
    kept.and(after.qubits);
    kept.andNot(Span.bits(old.read().qubits()));
    kept.andNot(Span.bits(next.prepared().qubits()));
    String refusal =
        "%s: qubit %s %s stage %s with no neighbour that stays, so the checks do not say in which"
            + " basis to %s it. Give its letter.";
    String name = sequence.name();
    reads.add(
        LetterChoice.of(
            before,
            after,
            kept,
            old.read(),
            qubit -> refusal.formatted(name, qubit, "leaves after", old.name(), "read")));
    resets.add(
        LetterChoice.of(
            after,
            before,
            kept,
            next.prepared(),
            qubit -> refusal.formatted(name, qubit, "joins at", next.name(), "prepare")));
  }

  int stages() {
    return codes.size();
  }

  StageCode code(int stage) {
    return stage < 0 || stage == stages() ? new StageCode(output.width()) : codes.get(stage);
  }

  /** Says whether every stage's code is graphlike. */
  boolean isGraphlike() {
    return sequence.stages().stream().allMatch(stage -> stage.design().code().isGraphlike());
  }

  boolean isTransient(int stage) {
    return sequence.stages().get(stage).isTransient();
  }

  String stageName(int stage) {
    return sequence.stages().get(stage).name();
  }

  /** Returns the data qubits that are reset as a stage begins, in an experiment in one basis. */
  public Pauli prepared(int stage, Basis basis) {
    return stage > 0
        ? resets.get(stage - 1)
        : completed(sequence.stages().get(stage).prepared(), stage, basis);
  }

  /** Returns the data qubits that are read as a stage ends, in an experiment in one basis. */
  public Pauli read(int stage, Basis basis) {
    return stage < stages() - 1
        ? reads.get(stage)
        : completed(sequence.stages().get(stage).read(), stage, basis);
  }

  private Pauli completed(Pauli given, int stage, Basis basis) {
    int[] rest = code(stage).qubits.stream().filter(qubit -> given.letter(qubit) == 'I').toArray();
    return given.unsignedProduct(Pauli.of(basis, rest));
  }

  /** Returns the change into each stage, and then the one out of the last. */
  List<CodeChange> changes(Basis type, Basis basis) {
    List<CodeChange> changes = new ArrayList<>(innerChanges(type));
    changes.add(0, change(0, type, basis));
    changes.add(change(stages(), type, basis));
    return changes;
  }

  private List<CodeChange> innerChanges(Basis type) {
    return innerChanges.computeIfAbsent(
        type, key -> IntStream.range(1, stages()).mapToObj(i -> change(i, type, type)).toList());
  }

  private CodeChange change(int stage, Basis type, Basis basis) {
    Pauli read = stage == 0 ? Pauli.of(type) : read(stage - 1, basis);
    Pauli reset = stage == stages() ? Pauli.of(type) : prepared(stage, basis);
    return new CodeChange(stage, code(stage - 1), code(stage), read, reset, type);
  }

  /**
   * Returns the flows through stages from a first, given the links into each and out of the last.
   */
  List<Flow> flows(Basis type, int first, List<List<Link>> links) {
    int end = first + links.size() - 1;
    int[] logicalQubits = IntStream.range(first, end).map(stage -> code(stage).k()).toArray();
    UnaryOperator<int[]> asOutput =
        end < stages()
            ? UnaryOperator.identity()
            : own -> output.logicalClass(type, code(end - 1).logicalOperator(type, own));
    return new LogicalFlows(logicalQubits, links, asOutput).basis();
  }

  /** Returns the flows from any operator of one stage into one of some links, as another begins. */
  private List<Flow> flowsInto(Basis type, int first, int stage, List<Link> end) {
    List<List<Link>> links = new ArrayList<>();
    links.add(LogicalFlows.openEnd(code(first).k(), true));
    innerChanges(type).subList(first, stage - 1).forEach(change -> links.add(change.links()));
    links.add(end);
    return flows(type, first, links);
  }

  /** Returns generators of the action, such as {@code X0 -> X0*X1} and {@code Z0*Z1 -> 1}. */
  public List<String> action() {
    List<String> action = new ArrayList<>();
    for (Basis type : Basis.values()) {
      for (Flow flow : flowsInto(type, 0, stages(), LogicalFlows.openEnd(output.k(), false))) {
        if (flow.input().length + flow.output().length > 0) {
          action.add(name(type, flow));
        }
      }
    }
    return Collections.unmodifiableList(action);
  }

  static String name(Basis type, Flow flow) {
    return name(type, flow.input()) + " -> " + name(type, flow.output());
  }

  private static String name(Basis type, int[] logicals) {
    return logicals.length == 0 ? "1" : Pauli.of(type, logicals).toString();
  }

  /** Returns a basis of what each inner change measures. */
  public List<LogicalMeasurement> measurements() {
    List<LogicalMeasurement> measurements = new ArrayList<>();
    for (int stage = 1; stage < stages(); stage++) {
      for (Basis type : Basis.values()) {
        addMeasurements(stage, type, measurements);
      }
    }
    return Collections.unmodifiableList(measurements);
  }

  /**
   * The inputs number the logical qubits of the first code. The outputs number those of the last,
   * once the first has gone for good: before that, its places may hold other data.
   */
  private boolean numbersItsQubits(int stage) {
    return code(stage).hasTheChecksOf(code(0))
        || (code(stage).hasTheChecksOf(output)
            && IntStream.range(stage, stages()).noneMatch(i -> code(i).hasTheChecksOf(code(0))));
  }

  /** Names each as it was in the latest stage before it that numbers its logical qubits. */
  private void addMeasurements(int stage, Basis type, List<LogicalMeasurement> measurements) {
    StageCode before = code(stage - 1);
    List<Link> ending = endingLinks(stage, type);
    if (ending.isEmpty()) {
      return;
    }
    int first = stage - 1;
    while (!numbersItsQubits(first)) {
      first--;
    }
    StageCode named = code(first).hasTheChecksOf(code(0)) ? code(0) : output;
    boolean isNamed = first == stage - 1;
    List<Flow> flows = isNamed ? List.of() : flowsInto(type, first, stage, ending);
    Span spanned = new Span(before.k());
    for (int i = 0; i < flows.size() + ending.size(); i++) {
      boolean isFlow = i < flows.size();
      int[] own =
          isFlow
              ? flows.get(i).inStages().get(stage - 1 - first)
              : ending.get(i - flows.size()).from();
      // What a transient stage gave a known value holds no data, so its end measures nothing.
      boolean holdsNoData = isFlow && flows.get(i).input().length == 0 && isTransient(stage - 1);
      if (spanned.add(Packed.of(own, Packed.words(before.k()))) && !holdsNoData) {
        int[] origin = isFlow ? flows.get(i).input() : isNamed ? own : new int[0];
        int[] logical = named.logicalClass(type, code(first).logicalOperator(type, origin));
        int[] operator =
            isNamed ? named.logicalOperator(type, logical) : before.logicalOperator(type, own);
        measurements.add(
            new LogicalMeasurement(stage, Pauli.of(type, logical), Pauli.of(type, operator)));
      }
    }
  }

  /** Returns links, without their results, that span those which end at a change. */
  private List<Link> endingLinks(int stage, Basis type) {
    List<Link> links = innerChanges(type).get(stage - 1).links();
    SparseMatrix to =
        SparseMatrix.of(code(stage).k(), links.stream().map(Link::to).toArray(int[][]::new));
    List<Link> ending = new ArrayList<>();
    for (int[] sum : Echelon.kernel(to.transpose())) {
      int[][] terms = Arrays.stream(sum).mapToObj(i -> links.get(i).from()).toArray(int[][]::new);
      ending.add(new Link(IntList.sum(terms), new int[0], List.of()));
    }
    return ending;
  }
}
