/** How each family is built, and the table that lists them. */
package org.cellulate.family.catalogue;
