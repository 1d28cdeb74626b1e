/** What a builder was told: nodes, elements, constraints and loads. */
@NullMarked
package org.equipath.model.internal;

import org.jspecify.annotations.NullMarked;
