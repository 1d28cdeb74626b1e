/** Turns a solution into fields of stress for files and reports. */
@NullMarked
package org.equipath.model.internal.results;

import org.jspecify.annotations.NullMarked;
