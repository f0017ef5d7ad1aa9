/**
 * Memory experiments for CSS codes: a schedule of CNOT gates, its circuit in Stim's format, the
 * circuit's error model and its graphlike distance.
 */
package org.cellulate.memory.schedule;
