/**
 * What a model is made of: the nodes, elements, constraints and loads that a builder was told, and
 * the interface of the terms that they become.
 */
@NullMarked
package org.equipath.model.internal;

import org.jspecify.annotations.NullMarked;
