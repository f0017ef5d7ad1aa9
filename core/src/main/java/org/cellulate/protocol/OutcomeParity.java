package org.cellulate.protocol;

import java.util.List;
import org.cellulate.code.Basis;

/** A parity that is certain without noise, of results that all have one type. */
public record OutcomeParity(Basis type, List<Outcome> outcomes) implements StageDetector {}
