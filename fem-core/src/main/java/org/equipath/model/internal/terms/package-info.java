/**
 * What adds to the equations of a model: its elements, its heat and its loads. Each is a {@link
 * org.equipath.model.internal.terms.Term}, and {@link org.equipath.model.internal.terms.Terms}
 * lists them.
 */
@NullMarked
package org.equipath.model.internal.terms;

import org.jspecify.annotations.NullMarked;
