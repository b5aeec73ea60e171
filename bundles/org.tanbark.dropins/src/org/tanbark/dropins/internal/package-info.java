/** Installs third-party jars, and publishes the catalog of every service in the framework. */
@NullMarked
package org.tanbark.dropins.internal;

import org.jspecify.annotations.NullMarked;
