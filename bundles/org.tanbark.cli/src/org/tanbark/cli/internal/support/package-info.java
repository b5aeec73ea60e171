/** What the commands share: streams, progress, tables and JSON. */
@NullMarked
package org.tanbark.cli.internal.support;

import org.jspecify.annotations.NullMarked;
