/** The Tanner graph, for graph tools. */
@NullMarked
package org.tanbark.formats.internal.graph;

import org.jspecify.annotations.NullMarked;
