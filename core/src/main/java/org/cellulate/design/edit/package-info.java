/** Edits to a design's surface that carry its geometry and its edges' names along. */
package org.cellulate.design.edit;
