/** The command line: a class for each command, which reads its options and calls the library. */
package org.cellulate.cli;
