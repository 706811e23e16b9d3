/**
 * Closures, kernels, responses and fields written in the manifest. A formula is parsed to an {@code Expression} of a dozen fixed
 * operations, and nothing else can be reached from it.
 */
package org.spatialmoments.formulas;
