/** The layout of an error-rate figure, and its export as data. */
@NullMarked
package org.tanbark.report.internal.chart;

import org.jspecify.annotations.NullMarked;
