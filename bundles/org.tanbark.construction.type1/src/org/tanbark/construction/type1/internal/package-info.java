/** The Type I constructions: a tree and its reflection, joined at their leaves. */
@NullMarked
package org.tanbark.construction.type1.internal;

import org.jspecify.annotations.NullMarked;
