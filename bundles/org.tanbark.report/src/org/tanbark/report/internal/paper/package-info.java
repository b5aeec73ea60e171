/** The reproduction of the paper: its codes, the evidence on them, and its claims. */
@NullMarked
package org.tanbark.report.internal.paper;

import org.jspecify.annotations.NullMarked;
