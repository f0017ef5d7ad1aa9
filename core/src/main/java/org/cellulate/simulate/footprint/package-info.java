/** What a design costs beside rotated patches that fail as often. */
package org.cellulate.simulate.footprint;
