/** Memory experiments: the circuit that keeps a code alive, and how much distance it keeps. */
package org.cellulate.memory;
