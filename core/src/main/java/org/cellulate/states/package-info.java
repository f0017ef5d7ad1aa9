/** The exact physics of small codes: codewords, weight enumerators, spectra and dephasing. */
package org.cellulate.states;
