/** The definition of steps, and what is carried from one to the next. */
@NullMarked
package org.equipath.analysis.internal.steps;

import org.jspecify.annotations.NullMarked;
