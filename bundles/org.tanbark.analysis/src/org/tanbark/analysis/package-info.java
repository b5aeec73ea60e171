/** Runs analyses on a code, stores what they find, and verifies a stored result. */
@NullMarked
package org.tanbark.analysis;

import org.jspecify.annotations.NullMarked;
