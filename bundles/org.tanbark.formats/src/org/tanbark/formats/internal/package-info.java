/** What the readers and writers of all formats share. */
@NullMarked
package org.tanbark.formats.internal;

import org.jspecify.annotations.NullMarked;
