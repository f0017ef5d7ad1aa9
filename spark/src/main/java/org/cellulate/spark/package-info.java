/** Runs a sweep's shots on a Spark cluster. */
package org.cellulate.spark;
