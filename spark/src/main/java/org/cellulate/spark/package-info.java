/** Runs the jobs of sweeps and estimates on a Spark cluster. */
package org.cellulate.spark;
