/** The installed services, and the way from a spec or a file to a code. */
@NullMarked
package org.tanbark.core.catalog;

import org.jspecify.annotations.NullMarked;
