/**
 * Slow decoders that show the gap to optimal decoding. None claims to be symmetric, so simulations
 * send them random codewords and their ties cannot favour the word that was sent.
 */
@NullMarked
package org.tanbark.decoder.reference.internal;

import org.jspecify.annotations.NullMarked;
