package org.tanbark.core.analysis;

import org.tanbark.core.code.Code;
import org.tanbark.core.service.Arguments;
import org.tanbark.core.service.Service;

/** Measures or proves something about a code. Its id is its key in the JSON result. */
public interface Analysis extends Service {
  /**
   * Runs until the question is settled or the context's progress says to stop, and returns what is
   * known by then. Stopping is no error.
   *
   * @throws org.tanbark.core.InvalidInputException if the question has no meaning for this code
   */
  Finding run(Code code, Arguments arguments, AnalysisContext context);
}
