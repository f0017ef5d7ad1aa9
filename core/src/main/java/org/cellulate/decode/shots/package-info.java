/** Reads, decodes and writes files of shots in Stim's formats. */
package org.cellulate.decode.shots;
