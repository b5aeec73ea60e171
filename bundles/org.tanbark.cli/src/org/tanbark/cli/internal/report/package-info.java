/** The commands that write figures and reports. */
@NullMarked
package org.tanbark.cli.internal.report;

import org.jspecify.annotations.NullMarked;
