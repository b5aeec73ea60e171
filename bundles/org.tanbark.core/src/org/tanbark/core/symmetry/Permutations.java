package org.tanbark.core.symmetry;

/** Permutations as arrays of images. */
final class Permutations {
  private Permutations() {}

  static int[] identity(int length) {
    int[] image = new int[length];
    for (int point = 0; point < length; point++) {
      image[point] = point;
    }
    return image;
  }

  static boolean isIdentity(int[] image) {
    for (int point = 0; point < image.length; point++) {
      if (image[point] != point) {
        return false;
      }
    }
    return true;
  }

  static boolean isPermutation(int[] image) {
    boolean[] taken = new boolean[image.length];
    for (int point : image) {
      if (point < 0 || point >= image.length || taken[point]) {
        return false;
      }
      taken[point] = true;
    }
    return true;
  }

  /** The permutation that applies {@code first}, then {@code second}. */
  static int[] product(int[] first, int[] second) {
    int[] image = new int[first.length];
    for (int point = 0; point < image.length; point++) {
      image[point] = second[first[point]];
    }
    return image;
  }

  static int[] inverse(int[] image) {
    int[] source = new int[image.length];
    for (int point = 0; point < image.length; point++) {
      source[image[point]] = point;
    }
    return source;
  }
}
