/** Hands points to listeners, and keeps what a summary and a checkpoint need. */
@NullMarked
package org.equipath.analysis.internal.results;

import org.jspecify.annotations.NullMarked;
