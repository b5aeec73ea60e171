/** The headless application: parses the command line, calls the library, and prints. */
@NullMarked
package org.tanbark.cli.internal;

import org.jspecify.annotations.NullMarked;
