/** Benchmarks, each a program that drives the built product and reads its JSON. */
@NullMarked
package org.tanbark.benchmarks;

import org.jspecify.annotations.NullMarked;
