/** The text formats, and how to tell them apart. */
@NullMarked
package org.tanbark.formats.internal.text;

import org.jspecify.annotations.NullMarked;
