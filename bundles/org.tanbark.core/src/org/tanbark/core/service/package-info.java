/** How a service describes itself, and how the user's text becomes its typed arguments. */
@NullMarked
package org.tanbark.core.service;

import org.jspecify.annotations.NullMarked;
