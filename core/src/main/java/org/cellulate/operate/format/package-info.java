/**
 * Reads and writes {@code .protocol} files, which {@code docs/protocols.md} specifies.
 *
 * <p>A qubit has a number, and may have a <b>place</b>: its x and y. A file names a qubit by
 * either. A place that a picture uses and no line numbers gets the next number that is free.
 */
package org.cellulate.operate.format;
