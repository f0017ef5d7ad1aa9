/** Paints a laid-out design as SVG, with its operators, labels and legend. */
package org.cellulate.draw.picture;
