package org.equipath.io.internal.deck.steps;

import org.equipath.analysis.internal.steps.AnalysisDefinition;
import org.equipath.io.internal.deck.nodes.DeckNodes;

/** A deck that has been read, from which another may take an imperfection. */
public record Job(AnalysisDefinition analysis, DeckNodes nodes) {}
