/** Controls, colours and icons that the parts and dialogs share. */
@NullMarked
package org.tanbark.ui.internal.widgets;

import org.jspecify.annotations.NullMarked;
