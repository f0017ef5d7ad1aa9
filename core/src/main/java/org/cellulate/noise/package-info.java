/** Error models: channels of errors, each with the detectors and observables that it flips. */
package org.cellulate.noise;
