/**
 * The Type II construction, a tree closed by one more layer, and the geometry codes that it gives.
 */
@NullMarked
package org.tanbark.construction.type2.internal;

import org.jspecify.annotations.NullMarked;
