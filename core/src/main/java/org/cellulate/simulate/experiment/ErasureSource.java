package org.cellulate.simulate.experiment;

import java.util.List;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.homology.Vectors;
import org.cellulate.decode.DecoderKind;
import org.cellulate.decode.Postselection;
import org.cellulate.design.Design;
import org.cellulate.noise.ErrorModel;
import org.cellulate.simulate.sampling.ErasureSampler;
import org.cellulate.simulate.sampling.ErasureSpaceRecipe;
import org.cellulate.simulate.sampling.FaultSpaceRecipe;
import org.cellulate.simulate.sampling.SamplerRecipe;

/**
 * A bare code whose qubits are erased. It has no error model, and is decoded at maximum likelihood.
 */
final class ErasureSource extends CodeSource {
  static final String NOISE = "erasure";

  /** How many qubits a shot covers in the time of decoding one error. */
  private static final double QUBITS_PER_DECODED_ERROR = 32;

  ErasureSource(Design<?> design) {
    super(design, NOISE, 0);
  }

  @Override
  public boolean isErasure() {
    return true;
  }

  @Override
  List<ErrorModel> buildModels(double p) {
    return List.of();
  }

  @Override
  List<Basis> flips() {
    return List.of();
  }

  @Override
  Digest digest() {
    return code instanceof CssCode css
        ? new Digest().add(css.checks(Basis.X)).add(css.checks(Basis.Z))
        : new Digest().add(Vectors.stabilizers(code));
  }

  @Override
  public double faults() {
    return code.n();
  }

  @Override
  public double workPerShot(double p) {
    return code.n() / QUBITS_PER_DECODED_ERROR;
  }

  @Override
  SamplerRecipe samplers(double[] strengths, DecoderKind decoder) {
    return ErasureSampler.of(code, strengths);
  }

  @Override
  List<FaultSpaceRecipe> faultSpaces(double p, DecoderKind decoder, Postselection rule) {
    return List.of(new ErasureSpaceRecipe(code, p));
  }
}
