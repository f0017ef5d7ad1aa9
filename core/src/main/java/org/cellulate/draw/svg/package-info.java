/** SVG documents, their colours, and their files as SVG or PNG. */
package org.cellulate.draw.svg;
