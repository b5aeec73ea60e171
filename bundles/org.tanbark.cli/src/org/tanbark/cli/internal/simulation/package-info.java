/** The commands that run and join simulations. */
@NullMarked
package org.tanbark.cli.internal.simulation;

import org.jspecify.annotations.NullMarked;
