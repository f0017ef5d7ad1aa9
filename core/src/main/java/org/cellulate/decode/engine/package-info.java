/**
 * What every decoder implements, what a simulation calls for each shot, and what decoders share.
 */
package org.cellulate.decode.engine;
