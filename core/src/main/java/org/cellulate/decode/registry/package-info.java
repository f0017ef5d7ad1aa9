/** The one list of decoders, and the test by which the default is chosen. */
package org.cellulate.decode.registry;
