/**
 * The code model: a parity-check matrix, where it came from, and the constructions that make one.
 */
@NullMarked
package org.tanbark.core.code;

import org.jspecify.annotations.NullMarked;
