/** Analyses, and results that say what is known: bounds, witnesses, facts and tables. */
@NullMarked
package org.tanbark.core.analysis;

import org.jspecify.annotations.NullMarked;
