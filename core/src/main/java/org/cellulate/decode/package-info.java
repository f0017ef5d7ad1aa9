/**
 * Decoders, which infer from a shot's detectors the observables that its errors flipped. Choose one
 * from {@link org.cellulate.decode.Decoders}, and compile it for an error model.
 *
 * <p>These terms hold here and in the packages beneath:
 *
 * <ul>
 *   <li>A shot's <em>syndrome</em> is the detectors that fired, its <em>detection events</em>.
 *   <li>A <em>correction</em> is a set of errors that <em>explains</em> the shot: it fires just
 *       those detectors. The observables that it flips are the <em>prediction</em>.
 *   <li>An error of probability p has the <em>weight</em> ln((1 - p) / p), so a lighter correction
 *       is a likelier one.
 *   <li>An error that is likelier than not is <em>presumed</em> to have happened, and its absence
 *       is the error to look for. So no search meets a negative weight.
 *   <li>An observable's <em>gap</em> is the weight of the best correction that flips its
 *       prediction, less that of the best one. It says how sure the decoder is.
 *   <li>A <em>signature</em> is a set of observables packed in two words, <em>low</em> and
 *       <em>high</em>. It is exact for up to 128 observables, and a hash for more.
 * </ul>
 */
package org.cellulate.decode;
