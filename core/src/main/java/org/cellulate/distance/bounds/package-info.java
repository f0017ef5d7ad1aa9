/**
 * Upper and lower bounds on the distance of any code or error model. A <em>logical</em> is an error
 * that no check sees and that is no stabilizer, and a <em>witness</em> is the lightest one found.
 *
 * <p>{@link SectorSearch} bounds one type of error of a code, and {@link HypergraphSearch} a model.
 * Their lower bounds come from {@link ClusterSearch}, {@link BrouwerZimmermann} and {@link
 * PackingBound}, and their witnesses from {@link RandomInformationSets}. A model that is nearly a
 * graph is first bounded by its {@link GraphRelaxation}, whose proof {@link CertificateParts}
 * writes down.
 */
package org.cellulate.distance.bounds;
