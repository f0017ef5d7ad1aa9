/** The studio's local server. The page that it serves is among this package's resources. */
package org.cellulate.studio;
