/** Nodes, the numbers and sets of nodes and elements, and the coordinate systems of decks. */
@NullMarked
package org.equipath.io.internal.deck.nodes;

import org.jspecify.annotations.NullMarked;
