/** The parts that show text and tables. */
@NullMarked
package org.tanbark.ui.internal.parts;

import org.jspecify.annotations.NullMarked;
