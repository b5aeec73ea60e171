package org.tanbark.core.format;

import org.tanbark.core.InvalidInputException;
import org.tanbark.core.service.Parameter;

/**
 * A file that can be read once the user gives one more option. A front end may ask for the
 * parameter, and read again with the answer under the parameter's name.
 */
public final class MissingOptionException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final transient Parameter<?> parameter;

  public MissingOptionException(String message, Parameter<?> parameter) {
    super(message);
    this.parameter = parameter;
  }

  /** What to ask for. Its choices and its example, if it has any, are those that fit the file. */
  public Parameter<?> parameter() {
    return parameter;
  }
}
