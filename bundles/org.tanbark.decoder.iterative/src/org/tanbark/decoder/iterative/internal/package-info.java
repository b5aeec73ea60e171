/** What the iterative decoders share: their parameters, the graph and the stopping rule. */
@NullMarked
package org.tanbark.decoder.iterative.internal;

import org.jspecify.annotations.NullMarked;
