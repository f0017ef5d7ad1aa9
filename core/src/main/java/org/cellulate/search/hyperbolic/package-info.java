/** The search for closed hyperbolic tilings, among the finite actions of a triangle group. */
package org.cellulate.search.hyperbolic;
