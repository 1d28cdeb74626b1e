/** The built-in predictors, constraints and step-size rules. */
@NullMarked
package org.equipath.path.internal.strategies;

import org.jspecify.annotations.NullMarked;
