/** Decoders and channels. BPSK sends 0 as +1, and an LLR is ln(P0/P1). */
@NullMarked
package org.tanbark.core.decoding;

import org.jspecify.annotations.NullMarked;
