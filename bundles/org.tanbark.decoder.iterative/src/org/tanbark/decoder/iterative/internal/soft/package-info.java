/** Belief propagation: a check rule, a schedule and an arithmetic, one frame at a time. */
@NullMarked
package org.tanbark.decoder.iterative.internal.soft;

import org.jspecify.annotations.NullMarked;
