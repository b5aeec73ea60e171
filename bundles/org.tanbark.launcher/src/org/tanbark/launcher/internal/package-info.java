/**
 * Starts Equinox the same way on every platform. It runs before the framework, on the JDK alone.
 */
@NullMarked
package org.tanbark.launcher.internal;

import org.jspecify.annotations.NullMarked;
