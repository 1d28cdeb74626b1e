/** Reads nodes, elements, sets and surfaces. */
@NullMarked
package org.equipath.io.internal.deck.mesh;

import org.jspecify.annotations.NullMarked;
