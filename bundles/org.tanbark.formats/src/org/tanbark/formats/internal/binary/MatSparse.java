package org.tanbark.formats.internal.binary;

import java.io.IOException;
import org.tanbark.core.code.ParityCheckMatrix;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Serializable;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.format.Mat5WriteUtil;
import us.hebi.matlab.mat.types.AbstractArray;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sink;

/** Presents H to the MAT-file library, which has no sparse matrix that can be filled. */
final class MatSparse extends AbstractArray
    implements Mat5Serializable, Mat5Serializable.Mat5Attributes {
  private final ParityCheckMatrix h;

  MatSparse(ParityCheckMatrix h) {
    super(Mat5.dims(h.rows(), h.columns()));
    this.h = h;
  }

  @Override
  public int getMat5Size(String name) {
    return Mat5.MATRIX_TAG_SIZE
        + Mat5WriteUtil.computeArrayHeaderSize(name, this)
        + Mat5Type.Int32.computeSerializedSize(h.edges())
        + Mat5Type.Int32.computeSerializedSize(h.columns() + 1)
        + Mat5Type.Double.computeSerializedSize(h.edges());
  }

  @Override
  public void writeMat5(String name, boolean global, Sink sink) throws IOException {
    Mat5WriteUtil.writeMatrixTag(name, this, sink);
    Mat5WriteUtil.writeArrayHeader(name, global, this, sink);
    int[] starts = new int[h.columns() + 1];
    Mat5Type.Int32.writeTag(h.edges(), sink);
    for (int column = 0; column < h.columns(); column++) {
      sink.writeInts(h.column(column), 0, h.columnDegree(column));
      starts[column + 1] = starts[column] + h.columnDegree(column);
    }
    Mat5Type.Int32.writePadding(h.edges(), sink);
    Mat5Type.Int32.writeTag(starts.length, sink);
    sink.writeInts(starts, 0, starts.length);
    Mat5Type.Int32.writePadding(starts.length, sink);
    Mat5Type.Double.writeTag(h.edges(), sink);
    for (int i = 0; i < h.edges(); i++) {
      sink.writeDouble(1);
    }
    Mat5Type.Double.writePadding(h.edges(), sink);
  }

  @Override
  public MatlabType getType() {
    return MatlabType.Sparse;
  }

  @Override
  public boolean isLogical() {
    return false;
  }

  @Override
  public boolean isComplex() {
    return false;
  }

  @Override
  public int getNzMax() {
    return Math.max(1, h.edges());
  }

  @Override
  protected int subHashCode() {
    return h.hashCode();
  }

  @Override
  protected boolean subEqualsGuaranteedSameClass(Object other) {
    return h.equals(((MatSparse) other).h);
  }

  @Override
  public void close() {}
}
