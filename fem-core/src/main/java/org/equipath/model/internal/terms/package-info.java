/**
 * What adds to the equations of a model: its elements with their heat, and its loads. Each is a
 * {@link org.equipath.model.internal.Term}.
 */
@NullMarked
package org.equipath.model.internal.terms;

import org.jspecify.annotations.NullMarked;
