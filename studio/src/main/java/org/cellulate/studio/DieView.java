package org.cellulate.studio;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;
import org.cellulate.draw.DiePicture;
import org.cellulate.internal.support.Json;
import org.cellulate.memory.DamagedChip;
import org.cellulate.memory.DieMap;
import org.cellulate.memory.dropout.DieLayout;
import org.jspecify.annotations.Nullable;

/** What the page is told about a chip's die. Its parts are numbered qubits first, then couplers. */
final class DieView {
  /** A coupler is drawn this share short of each end, so that a click there finds the qubit. */
  private static final double CLEAR = 0.3;

  /** A qubit is a very short line, since a canvas does not stroke a point. */
  private static final double SPECK = 1.0 / 256;

  private DieView() {}

  /** Returns the text of a file of dead parts, once some more have been killed or revived. */
  static String edited(Chip chip, DeadList dead, PageRequest edit) {
    DieLayout die = new DieLayout(chip);
    Set<String> lines = new TreeSet<>(dead.toString().lines().toList());
    for (int part : edit.indices("ids", die.qubits() + die.couplers())) {
      double[] at = part < die.qubits() ? die.place(part) : die.ends(part - die.qubits());
      if (edit.text("kind").equals("kill")) {
        lines.add(DeadList.line(at).strip());
      } else {
        lines.remove(DeadList.line(at).strip());
      }
    }
    return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
  }

  /** Adds the die's shapes to a scene, and returns its figures and lightest logicals. */
  static Map<String, @Nullable Object> show(DamagedChip chip, Scene scene) {
    DiePicture picture = DiePicture.of(chip);
    addChecks(picture, scene);
    addParts(chip.map().parts(), scene.parts);
    Map<String, @Nullable Object> lightest = Json.object();
    for (Basis errors : Basis.values()) {
      lightest.put(DesignReports.key(errors), chip.witness(errors));
    }
    return Json.object(
        "parts", chip.dead().toString(),
        "damage", chip.toString(),
        "k", chip.logicalQubits(),
        "dX", chip.distance(Basis.X),
        "dZ", chip.distance(Basis.Z),
        "lightest", lightest);
  }

  private static void addChecks(DiePicture picture, Scene scene) {
    for (DiePicture.Tile tile : picture.tiles()) {
      int kind = tile.type() == Basis.X ? Scene.X : Scene.Z;
      // The page takes a lit piece for part of a merged check.
      scene.pieces.points(tile.outline()).finish(0, kind, 1, tile.isMerged() ? 1 : 0);
      if (tile.isMerged()) {
        scene.merges.points(tile.link()).finish(0, kind);
      }
    }
  }

  private static void addParts(List<DieMap.Part> parts, SceneLayer layer) {
    for (int id = 0; id < parts.size(); id++) {
      double[] at = parts.get(id).place().stream().mapToDouble(Double::doubleValue).toArray();
      if (at.length == 2) {
        layer.point(at[0] - SPECK, at[1]).point(at[0] + SPECK, at[1]);
      } else {
        for (double along : new double[] {CLEAR, 1 - CLEAR}) {
          layer.point(at[0] + along * (at[2] - at[0]), at[1] + along * (at[3] - at[1]));
        }
      }
      layer.finish(id, kind(parts.get(id).role()));
    }
  }

  private static int kind(DieMap.Role role) {
    return switch (role) {
      case DATA_QUBIT -> Scene.PLAIN;
      case MEASURE_QUBIT -> Scene.MEASURE;
      case UNUSED_QUBIT -> Scene.VACANT;
      case DEAD_QUBIT -> Scene.DEAD_QUBIT;
      case COUPLER, UNUSED_COUPLER -> Scene.COUPLER;
      case DEAD_COUPLER -> Scene.DEAD_COUPLER;
    };
  }
}
