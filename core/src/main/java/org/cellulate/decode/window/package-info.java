/**
 * Decoding a long shot in sliding windows, with any decoder (Dennis et al., quant-ph/0110143;
 * Skoric et al., arXiv:2209.08552).
 *
 * <p>A <em>window</em> is a range of detectors: a <em>commit region</em> and then a
 * <em>buffer</em>. It is decoded with an open boundary after the buffer. The errors found that
 * begin in the commit region are <em>committed</em>: their observables join the prediction, and the
 * detectors that they flip in the buffer, the <em>carry</em>, are flipped in the shot. The next
 * window starts at the <em>cut</em> between the two regions.
 *
 * <p>A detector is <em>passive</em> if nothing need be carried for it: it is a herald, or lies in a
 * graph that flips no observable and only informs the others. A window reads these from a little
 * before its start, as they stand.
 */
package org.cellulate.decode.window;
