/** Every file that holds a code. A new kind takes one class and one line in a table of formats. */
package org.cellulate.io.format;
