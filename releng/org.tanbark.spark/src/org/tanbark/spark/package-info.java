/** The simulate command with its frames run as Spark tasks. */
@NullMarked
package org.tanbark.spark;

import org.jspecify.annotations.NullMarked;
