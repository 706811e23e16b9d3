/**
 * The platform as a library. Programs start from {@link Platform}. They call it, {@link RunOptions}, {@link Estimation}, {@link
 * org.spatialmoments.platform.manifest.Experiment} and {@link org.spatialmoments.platform.results.Results}; implement {@link
 * org.spatialmoments.platform.work.Listener}; and catch {@link org.spatialmoments.platform.text.BadInput} and {@link
 * org.spatialmoments.platform.text.Failure}.
 *
 * <p>Later releases keep those types, less the members marked {@code @Internal}. All others, here and in the packages below, may change.
 */
package org.spatialmoments.platform;
