package org.cellulate.simulate.sampling;

import java.io.Serializable;
import org.cellulate.code.Basis;
import org.cellulate.decode.matching.DecoderKind;

/**
 * What is done to a code, apart from p.
 *
 * @param rounds the rounds of a noise that has them, or 0 for the code's distance
 * @param basis the basis of the memory, under circuit noise
 */
public record Setting(Noise noise, DecoderKind decoder, int rounds, Basis basis)
    implements Serializable {
  /** Returns the name in the CSV. Erasure is judged at maximum likelihood, whatever was chosen. */
  public String decoderName() {
    return noise.kind() == Noise.Kind.ERASURE ? "maximum-likelihood" : decoder.toString();
  }
}
