/**
 * The built-in channels. Each noise has a plain form and a vector form that equals it bit for bit.
 */
@NullMarked
package org.tanbark.simulation.internal.channel;

import org.jspecify.annotations.NullMarked;
