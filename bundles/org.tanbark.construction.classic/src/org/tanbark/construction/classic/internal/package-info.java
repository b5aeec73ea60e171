/** The baselines: random, progressive-edge-growth, array and Tanner codes. */
@NullMarked
package org.tanbark.construction.classic.internal;

import org.jspecify.annotations.NullMarked;
