/** Sets of detectors and observables: numbering them, and splitting them into graphlike parts. */
package org.cellulate.noise.symptom;
