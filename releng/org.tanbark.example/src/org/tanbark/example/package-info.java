/** An example plug-in. */
@NullMarked
package org.tanbark.example;

import org.jspecify.annotations.NullMarked;
