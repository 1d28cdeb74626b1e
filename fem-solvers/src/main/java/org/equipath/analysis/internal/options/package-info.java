/** The options of a run, as the rest of the analysis reads them. */
@NullMarked
package org.equipath.analysis.internal.options;

import org.jspecify.annotations.NullMarked;
