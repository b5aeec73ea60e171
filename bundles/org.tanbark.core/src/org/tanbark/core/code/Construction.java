package org.tanbark.core.code;

import org.tanbark.core.service.Arguments;
import org.tanbark.core.service.Service;

/** A family of codes. The same arguments give the same matrix, bit for bit, in every release. */
public interface Construction extends Service {
  /**
   * Builds one member of the family.
   *
   * @throws org.tanbark.core.InvalidInputException for arguments that do not fit together, or that
   *     pass the {@link Limits}, which are checked before memory is taken
   */
  Code build(Arguments arguments);
}
