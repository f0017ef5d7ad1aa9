/** Pictures of designs and plots of what is found about them, as SVG or PNG. */
package org.cellulate.draw;
