/** What every decoder implements, and what a simulation calls for each shot. */
package org.cellulate.decode.engine;
