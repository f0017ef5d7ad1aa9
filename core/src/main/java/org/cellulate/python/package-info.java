/** What the Python package needs beyond the exported library. */
package org.cellulate.python;
