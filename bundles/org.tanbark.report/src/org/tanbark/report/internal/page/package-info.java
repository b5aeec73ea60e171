/** HTML pages, and the tables and comparisons that go into them. */
@NullMarked
package org.tanbark.report.internal.page;

import org.jspecify.annotations.NullMarked;
