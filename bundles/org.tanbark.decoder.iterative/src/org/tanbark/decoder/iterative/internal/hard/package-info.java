/** Decoders that work on hard decisions and erasures. */
@NullMarked
package org.tanbark.decoder.iterative.internal.hard;

import org.jspecify.annotations.NullMarked;
