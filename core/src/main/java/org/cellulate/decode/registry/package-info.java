/** The one list of decoders. */
package org.cellulate.decode.registry;
