/** Finite fields, and the Latin squares that they give. */
@NullMarked
package org.tanbark.core.algebra;

import org.jspecify.annotations.NullMarked;
