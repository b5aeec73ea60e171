/** How runs are spread over threads, stored, compared and joined. */
@NullMarked
package org.tanbark.simulation.internal;

import org.jspecify.annotations.NullMarked;
