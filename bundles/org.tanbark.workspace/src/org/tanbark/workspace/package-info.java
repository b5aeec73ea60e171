/**
 * The workbench without its windows: a folder of codes and results, and the models that its views
 * show.
 */
@NullMarked
package org.tanbark.workspace;

import org.jspecify.annotations.NullMarked;
