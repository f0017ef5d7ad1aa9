/**
 * Makes a lighter correction from several of one shot, by the <em>synthesis</em> of the Libra
 * decoder (Jones, arXiv:2408.12135).
 *
 * <p>Two corrections differ by <em>cycles</em>: connected sets of errors that fire no detector. A
 * cycle is <em>logical</em> if it flips an observable. Each can be applied to a correction without
 * the others, so a second correction need only be lighter somewhere to be of use. The corrections
 * that make one prediction form an <em>equivalence class</em>.
 */
package org.cellulate.decode.synthesis;
