package org.tanbark.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exchanges matrices with SciPy, both ways. Skipped without SciPy, except where CI is set. */
class ScipyTest {
  private static final String PYTHON = "/usr/bin/python3";

  private static final String PRELUDE =
      """
      import numpy as np, scipy.io as sio, scipy.sparse as sp
      H = np.array([[1,1,0,1,0,0,0,0], [0,1,1,0,1,0,1,0], [0,0,0,0,0,0,0,0], [1,0,0,0,0,1,1,1]])
      """;

  private static final String DENSE =
      """
      1 1 0 1 0 0 0 0
      0 1 1 0 1 0 1 0
      0 0 0 0 0 0 0 0
      1 0 0 0 0 1 1 1
      """;

  @TempDir Path folder;

  @BeforeEach
  void needsScipy() throws Exception {
    boolean present = Files.isExecutable(Path.of(PYTHON)) && python("").exit() == 0;
    assertTrue(present || System.getenv("CI") == null, "install python3-scipy");
    assumeTrue(present, "SciPy is not installed");
  }

  private Product.Result python(String script) throws Exception {
    return new Product(List.of(PYTHON), folder, Map.of()).run("-c", PRELUDE + script);
  }

  @Test
  void scipyReadsWhatWeWrite() throws Exception {
    Files.writeString(folder.resolve("h.txt"), DENSE);
    for (String extension : List.of("mtx", "npz", "npy", "mat")) {
      Product.in(folder).run("convert", "h.txt", "-o", "h." + extension).ok();
    }
    python(
            """
        np.testing.assert_array_equal(sio.mmread('h.mtx').toarray(), H)
        np.testing.assert_array_equal(sp.load_npz('h.npz').toarray(), H)
        np.testing.assert_array_equal(np.load('h.npy'), H)
        np.testing.assert_array_equal(sio.loadmat('h.mat')['H'].toarray(), H)
        """)
        .ok();
  }

  @Test
  void weReadWhatScipyWrites() throws Exception {
    python(
            """
        import os
        os.mkdir('in'); os.chdir('in')
        S = sp.csr_matrix(H)
        for name, matrix in dict(csr=S, csc=S.tocsc().astype(bool), coo=S.tocoo().astype(float),
                                 bsr=S.tobsr(blocksize=(2, 4)), dia=S.todia()).items():
            sp.save_npz(name, matrix, compressed=name != 'coo')
        np.savez('arrays', G=H.T, H=H, note=np.array('text'), snr=np.arange(3.0))
        np.save('bool', H.astype(bool))
        np.save('fortran', np.asfortranarray(H.astype('>f4')))
        sio.mmwrite('sparse', S.astype(np.uint8))
        sio.mmwrite('array', H.astype(float))
        sio.savemat('dense.mat', dict(name='a code', G=H.T, H=H))
        sio.savemat('sparse.mat', dict(code=dict(k=5, H=S.astype(float))), do_compression=True)
        sio.savemat('logical.mat', dict(A=S.astype(bool)))
        np.savetxt('floats.txt.gz', H)
        """)
        .ok();
    Files.writeString(folder.resolve("in/typed.txt"), DENSE);
    // A result records each matrix's hash, so one process can read all the files.
    var arguments =
        new ArrayList<>(List.of("simulate", "--ebn0", "1", "--max-frames", "1", "--json"));
    try (Stream<Path> files = Files.list(folder.resolve("in"))) {
      files.map(Path::toString).forEach(arguments::add);
    }
    JsonNode curves = Product.in(folder).run(arguments.toArray(String[]::new)).json().get("curves");
    assertEquals(15, curves.size());
    for (JsonNode curve : curves) {
      assertEquals(
          curves.get(0).findValue("sha256").asText(),
          curve.findValue("sha256").asText(),
          curve.get("code").toString());
    }
  }

  @Test
  void aPickledSparseMatrixIsRefusedWithTheWayToSaveIt() throws Exception {
    python("np.save('h', sp.csr_matrix(H))").ok();
    Product.Result result = Product.in(folder).run("info", "h.npy");
    assertEquals(2, result.exit());
    assertTrue(result.err().contains("save_npz"), result.err());
  }
}
