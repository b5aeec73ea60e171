/** What the user can do from menus, buttons and keys, and the dialogs behind it. */
@NullMarked
package org.tanbark.ui.internal.actions;

import org.jspecify.annotations.NullMarked;
