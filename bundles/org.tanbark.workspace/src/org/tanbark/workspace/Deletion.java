package org.tanbark.workspace;

import java.nio.file.Path;
import java.util.OptionalLong;

/** A folder or file that was moved to the workspace's trash, from where it can be brought back. */
public record Deletion(String name, Path from, Path inTrash, OptionalLong owner) {}
