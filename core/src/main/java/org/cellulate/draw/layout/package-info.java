/** Where each part of a design lies in the plane, for pictures and for the studio. */
package org.cellulate.draw.layout;
