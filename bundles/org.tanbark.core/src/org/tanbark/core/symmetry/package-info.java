/** Checked automorphisms of a Tanner graph, which let a search look at one case of each kind. */
@NullMarked
package org.tanbark.core.symmetry;

import org.jspecify.annotations.NullMarked;
