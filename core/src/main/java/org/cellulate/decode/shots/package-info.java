/**
 * Reads, decodes and writes files of shots in Stim's formats. {@code BatchDecoder} takes shots from
 * a {@code ShotReader}, and hands predictions to a {@code PredictionWriter}. In between, each is a
 * <em>row</em>: its bits in the layout of the {@code b8} format.
 */
package org.cellulate.decode.shots;
