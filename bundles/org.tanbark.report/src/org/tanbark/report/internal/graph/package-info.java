/** Layouts and pictures of Tanner graphs. */
@NullMarked
package org.tanbark.report.internal.graph;

import org.jspecify.annotations.NullMarked;
