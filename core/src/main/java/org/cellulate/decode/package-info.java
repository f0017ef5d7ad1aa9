/**
 * Decoders, which infer from a shot's detectors the observables that its errors flipped. Choose one
 * from {@link org.cellulate.decode.Decoders}, and compile it for an error model.
 */
package org.cellulate.decode;
