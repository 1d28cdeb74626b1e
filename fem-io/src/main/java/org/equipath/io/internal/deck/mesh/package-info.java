/** Reads elements, sets and surfaces, and gives each element its section and initial stress. */
@NullMarked
package org.equipath.io.internal.deck.mesh;

import org.jspecify.annotations.NullMarked;
