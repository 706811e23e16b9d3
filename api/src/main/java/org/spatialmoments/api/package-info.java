/**
 * What a plugin compiles against. A plugin implements {@link org.spatialmoments.api.Model}, {@link
 * org.spatialmoments.api.Kernel}, {@link org.spatialmoments.api.Closure}, {@link org.spatialmoments.api.Estimator},
 * {@link org.spatialmoments.api.Solver}, {@link org.spatialmoments.api.Start} or {@link org.spatialmoments.api.Audit},
 * and names its class in the {@code META-INF/services} file of that interface.
 */
package org.spatialmoments.api;
