/** Benchmarks that are written as decks: collapse, laminates, thin-walled beams and heat. */
@NullMarked
package org.equipath.benchmarks.internal.decks;

import org.jspecify.annotations.NullMarked;
