package org.tanbark.report.internal.paper;

/** One code of a family, and its g or q. */
record Member(String spec, int size) {}
