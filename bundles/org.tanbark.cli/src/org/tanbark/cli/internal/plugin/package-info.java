/** Writes a project from which to start a plug-in. */
@NullMarked
package org.tanbark.cli.internal.plugin;

import org.jspecify.annotations.NullMarked;
