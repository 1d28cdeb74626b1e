/** What a deck asks to have written, and how often. */
@NullMarked
package org.equipath.analysis.internal.output;

import org.jspecify.annotations.NullMarked;
