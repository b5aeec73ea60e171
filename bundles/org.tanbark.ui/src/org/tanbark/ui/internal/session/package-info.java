/** What the parts share: the workspace, the selection, and work off the UI thread. */
@NullMarked
package org.tanbark.ui.internal.session;

import org.jspecify.annotations.NullMarked;
