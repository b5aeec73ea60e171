/** SVG, PDF and PNG surfaces that need no display and no installed font. */
@NullMarked
package org.tanbark.report.internal.draw;

import org.jspecify.annotations.NullMarked;
