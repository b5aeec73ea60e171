package org.tanbark.core.decoding;

import org.tanbark.core.code.Code;
import org.tanbark.core.service.Arguments;
import org.tanbark.core.service.Service;

/** A decoding algorithm. It needs only to decode one frame at a time. */
public interface Decoder extends Service {
  /**
   * Makes the working state for one thread.
   *
   * @throws org.tanbark.core.InvalidInputException if it cannot decode this code
   */
  FrameDecoder prepare(Code code, Arguments arguments);
}
