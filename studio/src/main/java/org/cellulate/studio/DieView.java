package org.cellulate.studio;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;
import org.cellulate.internal.support.Json;
import org.cellulate.memory.DamagedChip;
import org.cellulate.memory.dropout.Damage;
import org.cellulate.memory.dropout.DieLayout;
import org.cellulate.memory.dropout.DiePicture;
import org.cellulate.memory.dropout.PieceTile;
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
    DiePicture picture = (DiePicture) chip.picture();
    addChecks(picture, scene);
    addParts(picture, scene.parts);
    Map<String, @Nullable Object> lightest = Json.object();
    for (Basis errors : Basis.values()) {
      lightest.put(DesignReports.key(errors), picture.struck(errors));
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
    for (PieceTile tile : picture.tiles()) {
      int kind = tile.type() == Basis.X ? Scene.X : Scene.Z;
      // The page takes a lit piece for part of a merged check.
      scene.pieces.points(tile.outline()).finish(0, kind, 1, tile.isMerged() ? 1 : 0);
      if (tile.isMerged()) {
        scene.merges.points(tile.link()).finish(0, kind);
      }
    }
  }

  private static void addParts(DiePicture picture, SceneLayer parts) {
    Damage damage = picture.damage();
    DieLayout die = damage.die();
    for (int qubit = 0; qubit < die.qubits(); qubit++) {
      int role = qubit < die.dataQubits() ? Scene.PLAIN : Scene.MEASURE;
      int live = picture.code().uses(qubit) ? role : Scene.VACANT;
      double[] at = die.place(qubit);
      parts.point(at[0] - SPECK, at[1]).point(at[0] + SPECK, at[1]);
      parts.finish(qubit, damage.qubits().get(qubit) ? Scene.DEAD_QUBIT : live);
    }
    for (int coupler = 0; coupler < die.couplers(); coupler++) {
      double[] at = die.ends(coupler);
      for (double along : new double[] {CLEAR, 1 - CLEAR}) {
        parts.point(at[0] + along * (at[2] - at[0]), at[1] + along * (at[3] - at[1]));
      }
      int kind = damage.couplers().get(coupler) ? Scene.DEAD_COUPLER : Scene.COUPLER;
      parts.finish(die.qubits() + coupler, kind);
    }
  }
}
