/** The e4 application: its life cycle, menus and status line. */
@NullMarked
package org.tanbark.ui.internal;

import org.jspecify.annotations.NullMarked;
