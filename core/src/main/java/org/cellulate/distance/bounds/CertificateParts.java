package org.cellulate.distance.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.code.homology.Signatures;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.RowIndex;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.UnionFind;
import org.cellulate.internal.support.Workers;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.symptom.Heralds;
import org.jspecify.annotations.Nullable;

/**
 * Writes the parts of a certificate, as {@code docs/certificates.md} describes them. A
 * <em>part</em> proves the bound for some observables. It keeps only the detectors that {@link
 * Reduction} ties to them, {@link Folding folds} those if it can, and shows that the {@link
 * GraphRelaxation} has no shorter logical cycle.
 */
public final class CertificateParts {
  /** A label has a bit for each observable, and must be exact where JSON's numbers are doubles. */
  private static final int MOST_OBSERVABLES = 53;

  private final ErrorModel model;
  private final int bound;
  private final Hypergraph whole;

  private CertificateParts(ErrorModel model, int bound) {
    this.model = model;
    this.bound = bound;
    whole = new Hypergraph(model.errorDetectors(), Signatures.of(model.errorObservables()));
  }

  /** Returns the parts as JSON objects, or nothing if they cannot prove the bound. */
  public static Optional<List<Object>> of(ErrorModel model, int bound) {
    ErrorModel unread = model.hasExclusiveCases() ? Heralds.declared(model).unread() : model;
    return new CertificateParts(unread, bound).write();
  }

  private Optional<List<Object>> write() {
    Reduction reduction = new Reduction(whole, error -> model.probability(error) > 0);
    int shortLogical = reduction.shortLogical.length;
    if (shortLogical > 0 && shortLogical < bound) {
      return Optional.empty();
    }
    List<Object> parts = new ArrayList<>();
    for (IntList group : bound <= 2 ? List.<IntList>of() : groups(reduction.kept)) {
      int[] members = group.toArray();
      int[] detectors = Arrays.stream(members).filter(m -> m < model.detectors()).toArray();
      for (int from = detectors.length; from < members.length; from += MOST_OBSERVABLES) {
        int[] observables =
            Arrays.stream(members, from, Math.min(members.length, from + MOST_OBSERVABLES))
                .map(member -> member - model.detectors())
                .toArray();
        Optional<Object> part = part(detectors, observables);
        if (part.isEmpty()) {
          return Optional.empty();
        }
        parts.add(part.get());
      }
    }
    return Optional.of(parts);
  }

  /** Returns the sets that some errors connect. Observables are numbered after the detectors. */
  private List<IntList> groups(int[] errors) {
    int all = model.detectors() + model.observables();
    UnionFind sets = new UnionFind(all);
    for (int error : errors) {
      int[] detectors = whole.detectors().row(error);
      Arrays.stream(detectors).forEach(detector -> sets.union(detectors[0], detector));
      for (int observable : model.errorObservables().row(error)) {
        sets.union(detectors[0], model.detectors() + observable);
      }
    }
    Map<Integer, IntList> groups = new LinkedHashMap<>();
    for (int member = 0; member < all; member++) {
      groups.computeIfAbsent(sets.find(member), root -> new IntList()).add(member);
    }
    return List.copyOf(groups.values());
  }

  private Optional<Object> part(int[] detectors, int[] observables) {
    Workers.checkInterrupt();
    Hypergraph seen =
        new Hypergraph(
            columnsOf(whole.detectors(), detectors),
            Signatures.of(columnsOf(model.errorObservables(), observables)));
    Folding folding =
        detectors.length == 0 ? null : Folding.of(seen, node -> model.coordinates(detectors[node]));
    return Optional.ofNullable(folding)
        .flatMap(it -> prove(it.flat, it.merged, detectors, observables))
        .or(
            () ->
                prove(
                    seen, IntStream.range(0, detectors.length).toArray(), detectors, observables));
  }

  /** Returns some columns of a matrix, in which errors that cannot happen have empty rows. */
  private SparseMatrix columnsOf(SparseMatrix flips, int[] columns) {
    int[] numbers = new int[flips.columns()];
    Arrays.fill(numbers, -1);
    IntStream.range(0, columns.length).forEach(i -> numbers[columns[i]] = i);
    SparseMatrix.Builder rows = SparseMatrix.builder(columns.length);
    for (int error = 0; error < flips.rows(); error++) {
      for (int one = flips.start(error); one < flips.end(error); one++) {
        if (numbers[flips.column(one)] >= 0 && model.probability(error) > 0) {
          rows.add(numbers[flips.column(one)]);
        }
      }
      rows.endRow();
    }
    return rows.build();
  }

  /** Detector {@code detectors[i]} of the model is part of node {@code nodeOf[i]}. */
  private Optional<Object> prove(
      Hypergraph errors, int[] nodeOf, int[] detectors, int[] observables) {
    int count = errors.detectors().columns();
    Hypergraph distinct = distinct(errors);
    GraphRelaxation graph = distinct == null ? null : GraphRelaxation.of(distinct).orElse(null);
    if (distinct == null || graph == null) {
      return Optional.empty();
    }
    List<List<Integer>> nodes = new ArrayList<>();
    IntStream.range(0, count).forEach(node -> nodes.add(new ArrayList<>()));
    IntStream.range(0, detectors.length).forEach(i -> nodes.get(nodeOf[i]).add(detectors[i]));
    Map<String, @Nullable Object> part = Json.object("observables", observables, "nodes", nodes);
    part.put(
        "cliques",
        graph.cliques().all.stream().map(it -> toJson(it, distinct.signatures())).toList());
    part.put("hooks", Arrays.stream(graph.ruledOut()).mapToObj(graph.hooks()::halves).toList());
    return CycleCertificate.of(graph.cliques().graph(), bound)
        .map(
            cycles -> {
              part.putAll(cycles);
              return part;
            });
  }

  /** Drops errors that do nothing or repeat another. Null if one or two errors are a logical. */
  private static @Nullable Hypergraph distinct(Hypergraph errors) {
    RowIndex index = new RowIndex(errors.detectors());
    IntList kept = new IntList();
    for (int error = 0; error < errors.size(); error++) {
      int first = errors.detectors().weight(error) == 0 ? -1 : index.add(error);
      if (first == error) {
        kept.add(error);
      } else if (errors.signatures().low(error)
          != (first < 0 ? 0 : errors.signatures().low(first))) {
        return null;
      }
    }
    int[] all = IntStream.range(0, errors.detectors().columns()).toArray();
    return errors.select(kept.toArray(), all);
  }

  private static Object toJson(Cliques.Clique clique, Signatures signatures) {
    long[] labels = new long[clique.nodes().length];
    for (int i = 0; i < labels.length; i++) {
      for (int error : clique.labels()[i]) {
        labels[i] ^= signatures.low(error);
      }
    }
    return Json.object("nodes", clique.nodes(), "labels", labels);
  }
}
