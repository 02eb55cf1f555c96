package org.sinkd.calibration.fit;

/**
 * Factors and solves in place on a packed lower triangle. A fit does so about a million times on tiny matrices, where
 * a general library's set-up costs more than the arithmetic.
 */
final class Cholesky {
    private Cholesky() {}

    /** Where a row starts; also the size of a matrix with that many rows. */
    static int start(int row) {
        return row * (row + 1) / 2;
    }

    /** Replaces a positive definite matrix A by L, where L L' = A. */
    static void factor(double[] matrix, int size) {
        for (int row = 0; row < size; row++) {
            int start = start(row);
            forward(matrix, row, matrix, start);
            matrix[start + row] = Math.sqrt(matrix[start + row] - dot(matrix, start, matrix, start, row));
        }
    }

    /** Replaces b, which starts at an offset in its array, by the x of L x = b. */
    static void forward(double[] factor, int size, double[] b, int offset) {
        for (int row = 0, start = 0; row < size; start += ++row) {
            b[offset + row] = (b[offset + row] - dot(factor, start, b, offset, row)) / factor[start + row];
        }
    }

    /** Replaces b by the x of L' x = b. */
    static void backward(double[] factor, int size, double[] b) {
        for (int row = size - 1; row >= 0; row--) {
            int start = start(row);
            double x = b[row] / factor[start + row];
            b[row] = x;
            for (int i = 0; i < row; i++) {
                b[i] -= factor[start + i] * x;
            }
        }
    }

    /** One element of the diagonal of A's inverse. */
    static double inverseDiagonal(double[] factor, int size, int index, double[] scratch) {
        for (int row = index; row < size; row++) {
            int start = start(row);
            scratch[row] = ((row == index ? 1 : 0) - dot(factor, start + index, scratch, index, row - index))
                    / factor[start + row];
        }
        return dot(scratch, index, scratch, index, size - index);
    }

    static double dot(double[] a, int fromA, double[] b, int fromB, int length) {
        // Two sums, so that each addition need not wait for the last.
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i + 1 < length; i += 2) {
            even += a[fromA + i] * b[fromB + i];
            odd += a[fromA + i + 1] * b[fromB + i + 1];
        }
        return even + odd + (i < length ? a[fromA + i] * b[fromB + i] : 0);
    }
}
