/** Charts with axes and series, from which every plot is made. */
package org.cellulate.draw.chart;
